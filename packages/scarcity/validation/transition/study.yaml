version: 1
network: { file: grid.m }
contingencies: [1-2-1, 1-3-1]
transition:
  - { name: today, retire: [] }
  - { name: first, retire: [2] }
  - { name: second, retire: [3] }
