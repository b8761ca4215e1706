version: 1
network: { file: grid.m }
dispatch: { balance: distributed }
contingencies: [{ name: unit, generators: [3-1] }]
