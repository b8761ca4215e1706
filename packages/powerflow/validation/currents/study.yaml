version: 1
network: { file: grid.m }
limits: { voltage: { min: 0.5, max: 1.3 } }
contingencies: [1-2-1, 1-5-1]
