version: 1
network: { file: grid.m }
dispatch: { file: dispatch.csv, offAtZero: true }
contingencies: none
