version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
  voltage: { min: 0.95, max: 0.95 }
  contingencyVoltage: { min: 0.9, max: 1.1 }
  voltageDeviation: 0.03
contingencies: ["1-2-2"]
controls: { atReactiveLimit: release }
candidates:
  - { bus: 2, type: statcom, costPerMvar: 1, maxMvar: 200 }
