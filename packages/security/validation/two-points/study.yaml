version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
contingencies: ["1-2-2"]
load: { profile: load.csv }
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
  - { bus: 2, type: reactor, costPerMvar: 1, maxMvar: 200 }
