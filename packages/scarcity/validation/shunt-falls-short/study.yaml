version: 1
network: { file: grid.m }
contingencies: [1-2-1]
controls:
  shunts:
    - { bus: 2, minMvar: 0, maxMvar: 5 }
