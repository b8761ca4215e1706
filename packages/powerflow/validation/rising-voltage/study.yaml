version: 1
network: { file: grid.m }
controls: { atReactiveLimit: release }
contingencies: [{ name: unit, generators: [2-1] }]
