version: 1
network: { file: grid.m }
controls: { atReactiveLimit: release }
contingencies: [1-2-1]
candidates:
  - { bus: 2, type: synchronous-condenser, costPerMvar: 8, maxMvar: 100 }
