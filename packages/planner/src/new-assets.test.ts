import { defineStudy } from '@var/model';
import { expect, it } from 'vitest';
import { planStudy } from './index.js';

/** One line feeds two load buses that lie close together, and need about 28 Mvar between them. */
const GRID = `mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 220 1 1 1; 2 1 20 25 0 0 1 1 0 220 1 1.2 0.95; 3 1 20 25 0 0 1 1 0 220 1 1.2 0.95];
mpc.gen = [1 40 0 900 -900 1 100 1 900 0];
mpc.branch = [1 2 0 0.2 0 0 0 0 0 0 1; 2 3 0 0.001 0 0 0 0 0 0 1];`;
const OFFER = { type: 'capacitor', costPerMvar: 1, maxMvar: 100 } as const;

const plan = async (keys: object, options = {}) => {
  const source = await defineStudy({ version: 1, network: { file: 'grid.m' }, ...keys }, { 'grid.m': GRID });
  return (await planStudy(source, { workers: 1, ...options })).plan;
};

it.each([[[2, 3].map((bus) => ({ bus, ...OFFER }))], [{ auto: { sites: 2, types: [OFFER] } }]])(
  'builds a second bank, so that either may be lost: %#',
  async (candidates) => {
    const [single, double] = [
      await plan({ candidates }),
      await plan({ candidates, contingencies: 'new-assets' }),
    ];
    expect([double.status, double.assets.map(({ bus }) => bus)]).toEqual(['secure', [2, 3]]);
    expect(double.cost / single.cost).toBeCloseTo(2, 1);
  },
);

it('refuses a method whose NLP would ignore the loss of an asset', async () => {
  const keys = { candidates: [{ bus: 2, ...OFFER }], contingencies: 'new-assets' };
  await expect(plan(keys, { method: 'direct' })).rejects.toThrow('cannot state contingencies of shunts');
});
