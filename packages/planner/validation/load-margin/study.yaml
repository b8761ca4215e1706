version: 1
network: { file: grid.m }
contingencies: [1-2-1]
limits: { loadMargin: 0.1 }
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
