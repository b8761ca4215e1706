version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
controls:
  shunts: [{ bus: 2, minMvar: 0, maxMvar: 100 }]
contingencies: none
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
