import { expect, it } from 'vitest';
import { engineOf, fromFile, vector, voltageLimit } from '../testing/engines.js';
import { valley } from '../testing/studies.js';
import { FLOW_HANDLERS, localSearch } from './local.js';
import { watching } from './rounds.js';
import { LINEAR } from './settings.js';
import { groupOf, insecureStates, violationOf, WatchedFlows } from './watched-flows.js';

const found = (state, limit, excess) => ({ state, limit, excess });
const scanOf = (changes) => ({ diverged: [], violated: [], near: [], asked: [], ...changes });

it('finds the same when each state is a task of its own', async () => {
  const study = await valley();
  const engine = engineOf(study);
  const counts = [];
  const run = async (kind, requests) => {
    counts.push(requests.length);
    return requests.map((request) => FLOW_HANDLERS[kind](engine, request));
  };
  const split = new WatchedFlows({ ...study, network: { buses: { length: 1e7 } } }, run, true);
  const { flows } = localSearch(engine);
  const [at, sizes] = [watching(3, fromFile(study), [4, 5]), vector(0, 0)];
  const asked = [0, 4, 5].flatMap((state) =>
    [4, 5].map((bus) => ({ state, limit: voltageLimit(engine, bus) })),
  );

  const whole = await flows.scanWatched(at, sizes, [], asked);
  expect(whole.asked).toMatchObject(asked);
  expect(await split.scanWatched(at, sizes, [], asked)).toEqual(whole);
  const others = await flows.scanOthers(at, sizes, []);
  expect(others.violated.length).toBeGreaterThan(0);
  expect(others.violated.filter((state) => [0, 4, 5].includes(state))).toEqual([]);
  expect(await split.scanOthers(at, sizes, [])).toEqual(others);
  const rows = await flows.slopes(at, sizes, asked);
  expect(rows).toMatchObject(asked);
  expect(await split.slopes(at, sizes, asked)).toEqual(rows);
  expect(counts).toEqual([3, study.states.length - 3, 3]);
});

it('ends a sweep at its suspects if one fails, and else finds what a whole sweep does', async () => {
  const study = await valley();
  const { flows } = localSearch(engineOf(study));
  const sweepWith = (...suspects) =>
    flows.scanOthers(watching(3, fromFile(study)), vector(0, 0), [], undefined, new Set(suspects));
  const { violated, diverged, near } = await sweepWith();
  expect((await sweepWith(violated[0])).near.every(({ state }) => state === violated[0])).toBe(true);
  const at = watching(3, fromFile(study), [...violated, ...diverged]);
  const rest = await flows.scanOthers(at, vector(0, 0), []);
  expect([near.length > 0, rest.violated]).toEqual([true, []]);
  expect(await flows.scanOthers(at, vector(0, 0), [], undefined, new Set(study.states.keys()))).toEqual(rest);
});

it('asks for every slope once, however many a state needs', async () => {
  const run = async (_, requests) => requests.map(({ watches }) => watches.flatMap(({ limits }) => limits));
  const limits = Array.from({ length: 1234 }, (_, limit) => limit);
  const wanted = [...limits, 7].map((limit) => ({ state: 1, limit }));
  const flows = new WatchedFlows({ network: { buses: { length: 100 } } }, run, true);
  expect(await flows.slopes(watching(0, {}, [1, 2]), vector(), wanted)).toEqual(limits);
});

it('groups a limit over the contingencies, and keeps all else apart', () => {
  expect(groupOf(found(1, 3))).toBe(groupOf(found(2, 3)));
  const apart = [0, 1].flatMap((state) =>
    [0, 1, 2, 3, -1, -2, -LINEAR.collapse.supports].map((limit) => groupOf({ state, limit })),
  );
  expect(new Set(apart).size).toBe(apart.length);
});

it('sums the worst excess of each limit, with more weight on normal operation', () => {
  const near = [found(1, 3, 0.5), found(2, 3, 0.4), found(0, 3, 0.2), found(1, -1, 0.1), found(1, 4, -0.01)];
  const { noiseExcess, normalWeight } = LINEAR;
  expect(violationOf(scanOf({ near }))).toBeCloseTo(
    0.6 - 2 * noiseExcess + normalWeight * (0.2 - noiseExcess),
    12,
  );
  expect(violationOf(scanOf({ diverged: [1] }))).toBe(Infinity);
});

it('calls a state insecure if it diverges, has collapsed or exceeds a limit, but not for a support alone', () => {
  const scan = scanOf({
    diverged: [7],
    violated: [1, 2, 6],
    near: [found(3, -1, 0.9), found(2, 0, 0.5), found(1, 0, 0.1), found(4, 1, 0)],
  });
  expect(insecureStates(scan, [{ state: 3 }, { state: 5, collapsed: 0.2 }])).toEqual([7, 5, 2, 1, 6]);
});
