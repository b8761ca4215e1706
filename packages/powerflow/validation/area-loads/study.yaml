version: 1
network: { file: grid.m }
load: { areas: { file: areas.csv } }
contingencies: none
