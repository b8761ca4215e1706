import type { Network, Study } from '@var/model';

/** Normal operation of a connected network at its own loads and dispatch, with wide bands. */
export function plainStudy(network: Network): Study {
  const { buses, generators, branches } = network;
  const bands = buses.map(() => ({ min: 0.1, max: 2 }));
  const slack = generators.findIndex(({ bus }) => buses[bus].type === 'slack');
  const imposedP = generators.map(({ p }, generator) => ({ generator, p }));
  return {
    name: 'plain',
    network,
    limits: {
      normalVoltage: bands,
      contingencyVoltage: bands,
      currentMax: branches.map(() => 0),
      enforceCurrent: false,
      enforceSlackPower: false,
    },
    units: generators.map(() => ({ regulating: true })),
    renewables: [],
    shunts: [],
    taps: [],
    candidates: [],
    states: [{ name: '', outBranches: [], outGenerators: [], lostBuses: [], slackGenerators: [slack] }],
    points: [{ scenario: 'a', period: '1', loadFactor: 1, renewableP: [], imposedP }],
    lossRatios: [0],
  };
}
