version: 1
network: { file: grid.m }
contingencies: [1-2-1]
