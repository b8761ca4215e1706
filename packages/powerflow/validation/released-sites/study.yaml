version: 1
network: { file: grid.m }
candidates:
  - { bus: 2, type: synchronous-condenser, costPerMvar: 1, maxMvar: 100 }
  - { bus: 3, type: synchronous-condenser, costPerMvar: 1, maxMvar: 100, required: true }
  - { bus: 4, type: synchronous-condenser, costPerMvar: 1, maxMvar: 100 }
contingencies: none
