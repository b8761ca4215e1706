version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
  voltage: { min: 0.95, max: 0.96 }
  contingencyVoltage: { min: 0.9, max: 1.1 }
contingencies: ["1-2-2"]
controls:
  mode: corrective
  correctiveRange: { shuntMvar: 5, tap: 0.01 }
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
