version: 1
network: { file: grid.m }
load: { profile: load.csv }
contingencies: [1-2-1]
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
