version: 1
network: { file: grid.m }
limits: { branchCurrent: { enforce: false } }
contingencies: [1-2-1]
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
