version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
capability:
  model: refined
  generators: [{ generator: 1, reactance: 1, maxFieldVoltage: 2, maxStatorCurrent: 0.1 }]
contingencies: none
candidates:
  - { bus: 2, type: reactor, costPerMvar: 1, maxMvar: 200 }
