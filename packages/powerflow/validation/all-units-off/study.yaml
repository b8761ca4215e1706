version: 1
network: { file: grid.m }
dispatch: { file: dispatch.csv, offAtZero: true }
candidates: [{ bus: 2, type: synchronous-condenser, costPerMvar: 1, maxMvar: 100 }]
contingencies: none
