version: 1
network: { file: grid.m }
limits:
  monitor: { minKv: 100 }
  voltageDeviation: 0.05
contingencies: [{ name: both, branches: [1-2-1, 1-3-1] }]
