version: 1
network: { file: grid.m }
limits:
  buses: [{ buses: [1], min: 1, max: 1 }]
renewables:
  - name: wind
    type: wind
    bus: 2
    capacityMw: 20
    profile: wind.csv
    qMinMvar: -5
    qMaxMvar: 5
    converter: { r: 0, x: 0.1, b: 0, minVoltage: 0.5, maxVoltage: 1.5, maxCurrent: 1 }
capability: { model: refined }
contingencies: none
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 1, maxMvar: 200 }
