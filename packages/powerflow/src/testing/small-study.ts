import type { AssetType, State, Study } from '@var/model';
import { branch, bus, networkOf, unit } from './grids.js';

/** A ring 1-2-3-4, with bus 5 behind transformers and the spurs 4-6 (a unit) and 3-7 (a load and a plant). */
function smallNetwork() {
  const line = { r: 0.01, x: 0.08, b: 0.05, rateMva: 250 };
  const transformer = { r: 0.004, x: 0.15, ratio: 0.98, rateMva: 120 };
  const network = networkOf(
    [
      bus(1, 'slack', { vaDeg: 10 }),
      bus(2, 'pv', { loadMw: 20, loadMvar: 5, shuntMw: 2, shuntMvar: 4 }),
      bus(3, 'pq', { loadMw: 120, loadMvar: 40 }),
      bus(4, 'pq', { loadMw: 90, loadMvar: 20 }),
      bus(5, 'pq', { loadMw: 60, loadMvar: 25 }),
      bus(6, 'pv'),
      bus(7, 'pq', { loadMw: 40, loadMvar: 10 }),
    ],
    [
      unit('1-1', { pMw: 110, vmSet: 1.03 }),
      unit('2-1', { pMw: 80, vmSet: 1.02 }),
      unit('2-2', { pMw: 50, vmSet: 1.02, qMinMvar: -20, qMaxMvar: 60 }),
      unit('6-1', { pMw: 70, vmSet: 1.01 }),
      unit('5-1', { pMw: 25, pMaxMw: 30, qMvar: 3, qMinMvar: -5, qMaxMvar: 5, ratingMva: 50 }),
    ],
    [
      ...['1-2-1', '2-3-1', '3-4-1', '4-1-1', '4-6-1', '3-7-1'].map((id) => branch(id, line)),
      branch('2-5-1', { ...transformer, shiftDeg: 2 }),
      branch('2-5-2', transformer),
      branch('5-3-1', { ...line, x: 0.2, fromShunt: { g: 0.01, b: 0.02 } }),
    ],
  );
  network.buses[3].pFixed = 0.1;
  network.buses[3].qFixed = 0.02;
  return network;
}

const state = (name: string, rest: Partial<State> = {}): State => ({
  name,
  outBranches: [],
  outGenerators: [],
  lostBuses: [],
  slackGenerators: [0],
  ...rest,
});

const candidate = (at: number, type: AssetType) => ({
  bus: at,
  type,
  unitCost: 1,
  minSize: 0,
  maxSize: 2,
  required: false,
});

/** A study with every kind of control, limit and outage. */
export function smallStudy(): Study {
  const network = smallNetwork();
  const machine = { reactance: 1.2, maxFieldVoltage: 2, maxStatorCurrent: 1.05 };
  const converter = { r: 0.02, x: 0.15, b: 0.02, minVoltage: 0.8, maxVoltage: 1.1, maxCurrent: 1.2 };
  return {
    name: 'small',
    network,
    limits: {
      normalVoltage: network.buses.map(() => ({ min: 0.95, max: 1.08 })),
      contingencyVoltage: network.buses.map(() => ({ min: 0.85, max: 1.1 })),
      currentMax: network.branches.map(({ rate }) => rate),
      enforceCurrent: true,
      enforceSlackPower: true,
    },
    units: [
      { regulating: true, machine },
      { regulating: true, machine },
      { regulating: true },
      { regulating: true },
      { regulating: false, machine },
    ],
    renewables: [
      { name: 'wind', type: 'wind', bus: 6, capacity: 0.5, qMin: 0, qMax: 0, converter },
      { name: 'sun', type: 'solar', bus: 1, capacity: 0.3, qMin: -0.1, qMax: 0.1 },
    ],
    shunts: [{ bus: 2, min: 0, max: 0.5, initial: 0.2 }],
    taps: [{ branches: [6, 7], min: 0.9, max: 1.1 }],
    correctiveRange: { shunt: 0.1, tap: 0.02 },
    candidates: [
      { ...candidate(2, 'capacitor'), step: 0.05 },
      candidate(1, 'reactor'),
      candidate(3, 'svc'),
      candidate(3, 'statcom'),
      candidate(1, 'synchronous-condenser'),
    ],
    states: [
      state(''),
      state('line', { outBranches: [1] }),
      state('transformer', { outBranches: [6] }),
      state('one of two units', { outGenerators: [2] }),
      state('last unit', { outGenerators: [3] }),
      state('unit cut off', { outBranches: [4], outGenerators: [3], lostBuses: [5] }),
      state('load cut off', { outBranches: [5], lostBuses: [6] }),
      state('slack', { outGenerators: [0], slackGenerators: [1] }),
      state('several', { outBranches: [2, 7], outGenerators: [4] }),
    ],
    points: [
      { scenario: 'a', period: '1', loadFactor: 1, renewableP: [0.3, 0.1], imposedP: [] },
      { scenario: 'a', period: '2', loadFactor: 0.6, renewableP: [0.45, 0], imposedP: [] },
      { scenario: 'b', period: '1', loadFactor: 9, renewableP: [0, 0], imposedP: [] },
    ],
    lossRatios: [0.015],
  };
}
