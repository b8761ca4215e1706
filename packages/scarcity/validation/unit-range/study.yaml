version: 1
network: { file: grid.m }
contingencies: none
