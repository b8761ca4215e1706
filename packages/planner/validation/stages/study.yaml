version: 1
network: { file: grid.m }
transition:
  - { name: today }
  - { name: soon, retire: [2-1] }
  - { name: late, retire: [2-2] }
contingencies: [1-2-1]
candidates:
  - { bus: 2, type: capacitor, costPerMvar: 8, maxMvar: 100 }
