version: 1
network: { file: grid.m }
contingencies: [{ generators: [3-1] }]
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
