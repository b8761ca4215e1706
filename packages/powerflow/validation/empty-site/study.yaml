version: 1
network: { file: grid.m }
controls: { atReactiveLimit: release }
contingencies: [1-2-1]
candidates: [{ bus: 2, type: svc, costPerMvar: 1, maxMvar: 100 }]
