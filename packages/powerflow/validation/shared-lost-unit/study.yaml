version: 1
network: { file: grid.m }
dispatch: { file: dispatch.csv, balance: distributed }
contingencies: [{ name: unit, generators: [3-1] }]
