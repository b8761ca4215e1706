import type { State, Study } from '@var/model';
import { branch, bus, networkOf, unit } from './grids.js';

/**
 * A grid of `side` × `side` buses, of which every third has a unit with a narrow range of Q. Its first lines are
 * twins. The states are the loss of each line, of each unit but the slack, and last of every other rung at once.
 */
export function meshStudy(side: number, isOperated: boolean): Study {
  const ids = Array.from({ length: side * side }, (_, k) => k + 1);
  const hasUnit = (id: number) => id % 3 === 1;
  const line = (from: number, to: number, circuit = 1) =>
    branch(`${from}-${to}-${circuit}`, {
      r: 0.005,
      x: 0.04 + 0.03 * Math.sin(from + to),
      b: 0.02,
      rateMva: 60,
    });
  const network = networkOf(
    ids.map((id) =>
      bus(id, id === 1 ? 'slack' : hasUnit(id) ? 'pv' : 'pq', {
        loadMw: 25 + 20 * Math.sin(id),
        loadMvar: 8,
      }),
    ),
    ids.filter(hasUnit).map((id) => unit(`${id}-1`, { pMw: 72, qMinMvar: -5, qMaxMvar: 26, vmSet: 1.02 })),
    [
      line(1, 2, 2),
      ...ids.filter((id) => id % side > 0).map((id) => line(id, id + 1)),
      ...ids.slice(side).map((id) => line(id - side, id)),
    ],
  );
  const state = (name: string, rest: Partial<State>): State => ({
    ...{ name, outBranches: [], outGenerators: [], lostBuses: [], slackGenerators: [0] },
    ...rest,
  });
  const bands = network.buses.map(() => ({ min: 1, max: 1.05 }));
  const rungs = [...network.branches.keys()].filter((k) => {
    const { from, to } = network.branches[k];
    return to - from === side && from % 2 === 1;
  });
  return {
    name: 'mesh',
    network,
    limits: {
      normalVoltage: bands,
      contingencyVoltage: bands,
      currentMax: network.branches.map(({ rate }, k) => (k % 5 === 4 ? 0 : rate)),
      enforceCurrent: true,
      enforceSlackPower: true,
      voltageDeviation: 0.005,
      monitored: ids.map((id) => id % 4 > 0),
    },
    releasesVoltage: isOperated,
    distributedBalance: isOperated,
    units: network.generators.map(() => ({ regulating: true })),
    renewables: [],
    shunts: [],
    taps: [],
    candidates: [],
    states: [
      state('', {}),
      ...network.branches.map(({ id }, k) => state(id, { outBranches: [k] })),
      ...network.generators.slice(1).map(({ id }, k) => state(id, { outGenerators: [k + 1] })),
      state('many', { outBranches: rungs }),
    ],
    points: [{ scenario: 'a', period: '1', loadFactor: 1, renewableP: [], imposedP: [] }],
    lossRatios: [0.01],
  };
}
