version: 1
network: { file: grid.m }
contingencies: [1-2-1]
limits: { voltageDeviation: 0.02 }
controls: { atReactiveLimit: release }
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
  - { bus: 2, type: synchronous-condenser, costPerMvar: 50, maxMvar: 100 }
