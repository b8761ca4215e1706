version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
controls:
  taps: [{ branch: 1-2-1, min: 0.97, max: 1.05 }]
contingencies: none
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
