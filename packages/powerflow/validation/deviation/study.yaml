version: 1
network: { file: grid.m }
limits:
  voltage: { min: 0.8, max: 1.2 }
  voltageDeviation: 0.05
contingencies:
  - { name: both, branches: [1-2-1, 1-3-1] }
  - { name: cut, branches: [1-2-1, 1-2-2] }
