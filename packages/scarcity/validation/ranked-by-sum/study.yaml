version: 1
network: { file: grid.m }
load: { profile: load.csv }
contingencies: [1-2-1, 1-3-1, 1-3-2]
