import { expect, it } from 'vitest';
import { preventive, vector } from '../testing/engines.js';
import { BANK, feeder } from '../testing/studies.js';
import { sizesAsUsed } from './banks.js';
import { Layout } from './layout.js';

const layoutWith = async (reactor = {}) =>
  new Layout(await feeder({ candidates: [BANK, { ...BANK, type: 'reactor', ...reactor }] }));

it('makes a bank as large as its highest setting or its lower bound, and switches off a trifle', async () => {
  const settings = [
    preventive(1, 0.25, 0),
    { normal: vector(1, 0, 1e-9), moves: [{ state: 1, values: vector(1, 0.5, 0) }] },
  ];
  expect(sizesAsUsed(await layoutWith(), vector(0, 0.125), vector(2, 2), settings)).toEqual(
    vector(0.5, 0.125),
  );
  expect(settings[1].normal).toEqual(vector(1, 0, 0));
});

it('nets a capacitor and a reactor only at one bus, without steps and without corrective moves', async () => {
  const sizesOf = async (reactor, moves = []) =>
    sizesAsUsed(await layoutWith(reactor), vector(0, 0), vector(2, 2), [
      { normal: vector(1, 0.75, 0.25), moves },
    ]);
  expect(await sizesOf({})).toEqual(vector(0.5, 0));
  const moves = [{ state: 1, values: vector(1, 0.75, 0) }];
  for (const sizes of [await sizesOf({ bus: 1 }), await sizesOf({ stepMvar: 25 }), await sizesOf({}, moves)])
    expect(sizes).toEqual(vector(0.75, 0.25));
});
