version: 1
network: { file: grid.m }
contingencies: [1-2-1]
candidates:
  auto:
    sites: 1
    types: [{ type: capacitor, costPerMvar: 8, maxMvar: 100 }]
