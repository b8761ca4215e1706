version: 1
network: { file: grid.m }
contingencies: [1-2-1]
incurable: set-aside
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
