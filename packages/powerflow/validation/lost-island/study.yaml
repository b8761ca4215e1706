version: 1
network: { file: grid.m }
contingencies: [{ name: unit, generators: [3-1] }]
