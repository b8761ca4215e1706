version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
contingencies: none
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
