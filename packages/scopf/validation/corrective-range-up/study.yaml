version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
  voltage: { min: 0.95, max: 0.96 }
contingencies: ["1-2-2"]
controls:
  mode: corrective
  correctiveRange: { shuntMvar: 5, tap: 0.01 }
  shunts: [{ bus: 2, minMvar: -100, maxMvar: 100 }]
