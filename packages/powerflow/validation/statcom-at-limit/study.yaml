version: 1
network: { file: grid.m }
controls: { atReactiveLimit: release }
candidates:
  - { bus: 2, type: statcom, costPerMvar: 1, maxMvar: 100 }
  - { bus: 3, type: statcom, costPerMvar: 1, maxMvar: 100 }
contingencies: none
