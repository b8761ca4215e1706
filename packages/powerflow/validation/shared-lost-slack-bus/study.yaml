version: 1
network: { file: grid.m }
dispatch: { file: dispatch.csv, balance: distributed }
contingencies: [1-2-1]
