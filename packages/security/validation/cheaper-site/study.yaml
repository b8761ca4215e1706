version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
  contingencyVoltage: { min: 0.9, max: 1.1 }
contingencies: ["1-2-2"]
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 2, maxMvar: 200 }
  - { bus: 3, type: capacitor, costPerMvar: 1, maxMvar: 200 }
