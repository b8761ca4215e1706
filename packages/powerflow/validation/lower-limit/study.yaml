version: 1
network: { file: grid.m }
controls: { atReactiveLimit: release }
contingencies: none
