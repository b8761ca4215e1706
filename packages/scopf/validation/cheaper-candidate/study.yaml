version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
contingencies: none
candidates:
  - { bus: 2, type: svc, costPerMvar: 3, maxMvar: 200 }
  - { bus: 2, type: capacitor, costPerMvar: 2, maxMvar: 20 }
  - { bus: 2, type: reactor, costPerMvar: 1, maxMvar: 200 }
