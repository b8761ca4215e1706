import { describe, expect, it } from 'vitest';
import { squareFaults, squareGrid, squareStudy, squareWarnings } from '../../fixtures/square.js';
import { dispatchAfter, dispatchAt, runningAt, slackGeneratorsIn } from '../index.js';

const withFile = (reserve = 0, keys = {}) => ({
  dispatch: { commitment: { file: 'order.csv', reserve }, ...keys },
});
const order = (...ids) => ({ 'order.csv': ['generator', ...ids].join('\n') });
const idsOf = ({ network, commitment }) =>
  commitment.stopOrder.map((unit) => network.generators[unit].id).join(' ');
const mw = (power) => Array.from(power, (p) => Math.round(p * 1e4) / 100);

describe('the order in which units stop', () => {
  const byDefault = async (more, grid = squareGrid) =>
    idsOf(await squareStudy({ dispatch: { commitment: { reserve: 0 } } }, { 'grid.m': grid + more }));

  it("is the file's, without repeats and without units that are retired or out of service", async () => {
    const [keys, files] = [
      { ...withFile(), network: { retiredGenerators: ['3-1'] } },
      order(5, '4-1', 3, '5-1', 1),
    ];
    expect(idsOf(await squareStudy(keys, files))).toBe('5-1 3-2 1-1');
    expect((await squareWarnings(keys, files)).split('\n')).toEqual([
      'order.csv:3: generator 4-1 is not in service',
      'order.csv:5: generator 5-1 is already on line 2, and stops there',
    ]);
  });

  it('is by rising Pmax in a grid without costs', async () => {
    expect(await byDefault('')).toBe('3-2 3-1 5-1 1-1');
  });

  it('is by falling cost per MWh at Pmax', async () => {
    // 0.1 × 200 + 10 = 30; 25; 800 / 40 + 15 = 35; out of service; on the segment, 2800 / 100 = 28.
    const costs = `mpc.gencost = [2 0 0 3 0.1 10 0 0 0 0; 2 0 0 2 25 0 0 0 0 0; 2 0 0 2 15 800 0 0 0 0;
      2 0 0 1 0 0 0 0 0 0; 1 0 0 3 0 0 50 500 150 5100];`;
    expect(await byDefault(costs)).toBe('3-2 1-1 5-1 3-1');
  });

  it('leaves out wind, solar, nuclear and condensers', async () => {
    expect(await byDefault("mpc.genfuel = {'Nuclear'; 'wind'; 'ng'; 'coal'; 'solar'};")).toBe('3-2');
    expect(await byDefault('', squareGrid.replace('1 100 0;', '1 0 0;'))).toBe('3-2 3-1 1-1');
  });

  it.each([
    [withFile(), order('3-3'), 'order.csv:2: the grid has no generator "3-3"; at this bus it has 3-1, 3-2'],
    [withFile(), { 'order.csv': 'generator,note\n,old' }, 'order.csv:2: the generator is empty'],
    [withFile(), { 'order.csv': '3-1\n3-2' }, 'no column "generator"'],
    [withFile(), {}, 'dispatch.commitment.file: order.csv: no such file'],
    [withFile(20), order(), 'dispatch.commitment.reserve: must be at most 5'],
    [{ dispatch: { commitment: {} } }, {}, 'dispatch.commitment.reserve: is required'],
  ])('refuses %j with %j', async (keys, files, fault) => {
    expect(await squareFaults(keys, files)).toContain(fault);
  });
});

describe('units of 200, 80, 40 and 100 MW, for a load of 200', () => {
  it.each([
    [0, '1000'],
    [0.1, '1010'],
    [0.5, '1011'],
    [1, '1111'],
  ])('keep a reserve of %d by running %s', async (reserve, running) => {
    // 3-2 is small enough to stop within a reserve of 0.5, but its turn does not come.
    const study = await squareStudy(
      { ...withFile(reserve), load: { scale: 0.999 } },
      order('3-1', '5-1', '3-2'),
    );
    expect(runningAt(study, 0).join('')).toBe(running);
  });

  it('share the load among those that run, and what an outage takes too', async () => {
    const study = await squareStudy(
      { ...withFile(0.5), contingencies: [{ generators: [5] }, { generators: ['3-1'] }] },
      order('3-1', 5),
    );
    const normal = dispatchAt(study, 0);
    expect(mw(normal)).toEqual([125, 0, 25, 50]);
    expect(mw(dispatchAfter(study, 0, 1, normal))).toEqual([166.67, 0, 33.33, 0]);
    expect(dispatchAfter(study, 0, 2, normal)).toBe(normal);
  });

  it('run where the dispatch file has a row', async () => {
    const study = await squareStudy(withFile(0, { file: 'mw.csv' }), {
      ...order(3),
      'mw.csv': 'generator,mw\n3-1,10',
    });
    expect(runningAt(study, 0).join('')).toBe('1101');
  });

  it("hand a stopped slack's part to the largest, and never all stop", async () => {
    const study = await squareStudy(withFile(), order(1));
    expect(slackGeneratorsIn(study, 0, runningAt(study, 0))).toEqual([3]);
    const empty = await squareStudy({ ...withFile(), load: { scale: 0 } }, order(1, 3, 5));
    expect(runningAt(empty, 0).join('')).toBe('0001');
  });
});
