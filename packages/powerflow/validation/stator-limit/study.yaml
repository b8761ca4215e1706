version: 1
network: { file: grid.m }
controls: { atReactiveLimit: release }
capability:
  model: refined
  generators: [{ generator: 2-1, reactance: 1, maxFieldVoltage: 3, maxStatorCurrent: 0.5 }]
contingencies: none
