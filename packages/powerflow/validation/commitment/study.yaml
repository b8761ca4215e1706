version: 1
network: { file: grid.m }
dispatch: { commitment: { reserve: 0.2 } }
contingencies: none
