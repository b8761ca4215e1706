version: 1
network: { file: grid.m }
dispatch: { file: dispatch.csv, balance: distributed }
contingencies: none
