version: 1
network: { file: grid.m }
contingencies: all-lines
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
