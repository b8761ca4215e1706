import { readFileSync } from 'node:fs';
import { buildNetwork, InputError, type Network, parseGrid, readGrid } from '@var/model';
import { loadSolver } from '@var/nlp';
import { describeWith, sharedPath } from '@var/testing';
import { expect, it } from 'vitest';
import { buildOpf } from './opf.js';
import { derivativeError } from './testing/derivatives.js';

async function solve(network: Network) {
  const { problem, read } = buildOpf(network);
  return read(await (await loadSolver('builtin')).solve(problem));
}

/** A load of 100 MW at bus 2, with a generator at each end of one lossless branch. */
function twoBuses({
  costs = ['2 0 0 2 10 0', '2 0 0 2 30 0'],
  r = 0,
  x = 0.1,
  rate = 0,
  ratio = 0,
  shiftDeg = 0,
  angleDeg = 360,
  band = '1.1 0.9',
}) {
  const text = `function mpc = two
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 100 1 ${band}; 2 2 100 0 0 0 1 1 0 100 1 ${band}];
mpc.gen = [1 0 0 300 -300 1 100 1 200 0; 2 0 0 300 -300 1 100 1 200 0];
mpc.branch = [1 2 ${r} ${x} 0 ${rate} 0 0 ${ratio} ${shiftDeg} 1 ${-angleDeg} ${angleDeg}];
${costs.length > 0 ? `mpc.gencost = [${costs.join('; ')}];` : ''}`;
  return buildNetwork(parseGrid(text, 'two.m').grid).network;
}

it.each([
  ['linear costs', {}, 100, 1000],
  ['quadratic costs', { costs: ['2 0 0 3 0.25 0 7', '2 0 0 3 0 30 0'] }, 60, 900 + 7 + 1200],
  ['a cubic cost', { costs: ['2 0 0 4 0.004 0 0 0', '2 0 0 4 0 0 30 0'] }, 50, 500 + 1500],
  [
    'piecewise linear costs',
    { costs: ['1 0 0 3 0 0 70 700 200 7200', '1 0 0 3 0 0 100 3000 200 6000'] },
    70,
    700 + 900,
  ],
  // P = V²·sin δ / x = 0.5 p.u.
  ['a limit on the angle', { x: 1, angleDeg: 30, band: '1 1' }, 50, 500 + 1500],
  // |S| = 2·sin(δ/2) / x = 0.8 p.u., of which P is cos(δ/2).
  ['a limit on apparent power', { x: 1.5, rate: 80, band: '1 1' }, 64, 640 + 1080],
])('dispatches two units under %s', async (_, grid, firstMw, cost) => {
  const { status, objective, generators } = await solve(twoBuses(grid));
  expect(status).toBe('optimal');
  expect(generators[0].pMw).toBeCloseTo(firstMw, 3);
  expect(objective).toBeCloseTo(cost, 2);
});

it('starts with no current through a stiff phase-shifting transformer', () => {
  const { problem } = buildOpf(twoBuses({ x: 1e-4, ratio: 1.05, shiftDeg: 10 }));
  const rows = new Float64Array(problem.rowLower.length);
  problem.constraints(problem.start, rows);
  // The generators start at 1 p.u.; flat voltages would add more than 1,000.
  expect(Math.max(...rows.map(Math.abs))).toBeLessThan(1.1);
});

it('reports the flow in the grid file’s units', async () => {
  // P = 0.5 at δ = 30°, where each end gives (1 − cos δ)/x.
  const { buses, generators } = await solve(twoBuses({ x: 1, angleDeg: 30, band: '1 1' }));
  expect(buses).toEqual([
    { bus: 1, vm: 1, vaDeg: expect.closeTo(0, 9) },
    { bus: 2, vm: 1, vaDeg: expect.closeTo(-30, 3) },
  ]);
  const output = { pMw: expect.closeTo(50, 3), qMvar: expect.closeTo(100 - 50 * Math.sqrt(3), 3) };
  expect(generators).toEqual(['1-1', '2-1'].map((generator) => ({ generator, ...output })));
});

it('has the derivatives of finite differences', () => {
  const costs = ['2 0 0 4 0.0004 0.01 1 5', '2 0 0 4 0 0.02 3 0'];
  const { problem } = buildOpf(
    twoBuses({ costs, r: 0.03, rate: 80, ratio: 1.05, shiftDeg: 10, angleDeg: 30 }),
  );
  for (const seed of [1, 2, 3]) expect(derivativeError(problem, seed)).toBeLessThan(1e-5);
});

it('names a generator that has no cost', () => {
  const build = () => buildOpf(twoBuses({ costs: [] }));
  expect(build).toThrow(InputError);
  expect(build).toThrow(/generator .* has no cost/);
});

describeWith(['shared'], 'PGLib-OPF', () => {
  const lines = readFileSync(sharedPath('expected/pglib.csv'), 'utf8').trim().split('\n').slice(1);

  it.each(lines.map((line) => line.split(',')))('%s is within 0.01 %% of %s', async (name, published) => {
    const { grid } = await readGrid(sharedPath(`grids/pglib/${name}.m`));
    const { status, objective } = await solve(buildNetwork(grid).network);
    expect(status).toBe('optimal');
    expect(Math.abs(objective / Number(published) - 1)).toBeLessThan(1e-4);
  });
});
