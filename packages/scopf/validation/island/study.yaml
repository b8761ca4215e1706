version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
contingencies: ["2-3"]
controls:
  shunts: [{ bus: 3, minMvar: 0, maxMvar: 20 }]
renewables:
  - name: wind
    type: wind
    bus: 3
    capacityMw: 20
    profile: wind.csv
    qMinMvar: -5
    qMaxMvar: 5
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
  - { bus: 3, type: capacitor, costPerMvar: 1, maxMvar: 200 }
