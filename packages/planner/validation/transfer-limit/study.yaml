version: 1
network: { file: grid.m }
contingencies: [1-2-1]
limits: { loadMargin: 0.2 }
controls: { atReactiveLimit: release }
candidates:
  - { bus: 2, type: synchronous-condenser, costPerMvar: 8, maxMvar: 1000 }
