import { expect, it } from 'vitest';
import { engineOf, preventive, vector, voltageLimit } from '../testing/engines.js';
import { BANK, corrective, feeder, feederVoltage } from '../testing/studies.js';
import { localSearch } from './local.js';
import { PointModel } from './point-model.js';
import { watching } from './rounds.js';

const near = (value: number) => expect.closeTo(value, 4);
const SIZES = vector(2);
const lack = (bank) => 0.9 - feederVoltage(0.4, 0.6, bank);

async function modelAt(settings, changes = {}, borrowed?) {
  const engine = engineOf(await feeder(changes));
  const { flows, layout } = localSearch(engine);
  const model = await PointModel.start(flows, layout, [], watching(0, settings, [1]), SIZES, borrowed);
  const rowsOf = (side = 'min', state = 1) =>
    model.rows.filter((row) => row.state === state && row.limit === voltageLimit(engine, 2, side));
  const tryBank = (bank) => model.try(preventive(1, bank), SIZES);
  return { model, rowsOf, tryBank };
}

it('gives each near limit one row', async () => {
  const { model, rowsOf } = await modelAt(preventive(1, 0.42));
  await model.linearise();
  await model.linearise();
  expect(rowsOf()).toMatchObject([{ excess: near(lack(0.42)), isCut: false }]);
  expect([rowsOf('max'), model.insecure]).toEqual([[], [1]]);
});

it('follows an accepted step with exact excesses, and with fresh slopes unless rough ones do', async () => {
  const { model, rowsOf, tryBank } = await modelAt(preventive(1, 0.3));
  await model.linearise();
  const [{ slopes }] = rowsOf();
  model.accept(await tryBank(0.4));
  await model.linearise(true);
  expect(rowsOf()).toMatchObject([{ excess: near(lack(0.4)), slopes }]);
  await model.linearise();
  expect(rowsOf().map((row) => row.slopes[1])).toEqual([near((lack(0.4001) - lack(0.3999)) / 2e-4)]);
  model.accept(await tryBank(0.7));
  expect([rowsOf(), model.insecure, model.violation]).toEqual([[], [], 0]);
});

it('keeps the old slopes of a binding row as a cut that does not cut off the accepted settings', async () => {
  const { model, rowsOf, tryBank } = await modelAt(preventive(1, 0.3));
  await model.linearise();
  const [old] = rowsOf();
  const expected = old.excess + 0.1 * old.slopes[1];
  old.price = 2;
  model.accept(await tryBank(0.4));
  await model.linearise();
  expect(rowsOf()).toMatchObject([
    { isCut: true, slopes: old.slopes, excess: near(Math.min(expected, lack(0.4))) },
    { isCut: false, price: 2, excess: near(lack(0.4)) },
  ]);
  model.dropCuts();
  expect(rowsOf()).toMatchObject([{ isCut: false }]);
});

it.each([
  ['a setting', preventive(1, 0.3)],
  ['a corrective move', { normal: vector(1, 0.42), moves: [{ state: 1, values: vector(1, 0.3) }] }],
])('learns a cut that is exact where %s was rejected', async (_, settings) => {
  const { model, rowsOf } = await modelAt(preventive(1, 0.4), { controls: corrective(20) });
  await model.linearise();
  // Slopes that foresee too little of the step.
  rowsOf()[0].slopes[1] /= 2;
  expect(await model.learnFrom(await model.try(settings, SIZES))).toBe(0);
  const [own, cut] = rowsOf();
  expect([own.isCut, cut.isCut, cut.excess - 0.1 * cut.slopes[1]]).toEqual([false, true, near(lack(0.3))]);
  cut.excess = 1;
  model.lowerCuts();
  expect([own.excess, cut.excess]).toEqual([near(lack(0.4)), near(lack(0.4))]);
});

it('keeps a row for a limit that a step broke from afar', async () => {
  const { model, rowsOf, tryBank } = await modelAt(preventive(1, 0.6));
  await model.linearise();
  const rejected = await tryBank(0.9);
  expect(await model.learnFrom(rejected)).toBeGreaterThan(0);
  expect(rowsOf('max', 0)).toMatchObject([{ isCut: false }]);
  model.accept(await tryBank(0.55));
  expect(rowsOf('max', 0)).toMatchObject([{ excess: near(feederVoltage(0.2, 0.6, 0.55) - 1.05) }]);
});

it('borrows the slopes of rows that are near here too, at their excess here', async () => {
  const lender = await modelAt(preventive(1, 0.3));
  await lender.model.linearise();
  const [row] = lender.rowsOf();
  const lent = [
    { ...row, price: 3 },
    { ...row, isCut: true },
  ];
  expect((await modelAt(preventive(1, 0.4), {}, lent)).model.rows).toMatchObject([
    { slopes: row.slopes, excess: near(lack(0.4)), price: 0 },
  ]);
  expect((await modelAt(preventive(1, 0.7), {}, lent)).model.rows).toEqual([]);
});

it('calls a collapsed state insecure until it has a solution of its own', async () => {
  const { model, tryBank } = await modelAt(preventive(1, 0), { loadMvar: 80 });
  expect(model.insecure).toContain(1);
  expect(model.violation).toBeLessThan(Infinity);
  expect(await model.renewSupports(false)).toBe(false);
  model.accept(await tryBank(0.8));
  expect(model.insecure).toEqual([1]);
  expect([await model.renewSupports(false), model.insecure]).toEqual([true, []]);
  expect(await model.renewSupports(true)).toBe(false);
});

it('renews the supports of a stalled collapse only while that gains something', async () => {
  const { model } = await modelAt(preventive(1, 0), { loadMvar: 80 });
  expect([await model.renewSupports(true), await model.renewSupports(true)]).toEqual([true, false]);
});

it('supports the bus at which a rejected step made a state collapse', async () => {
  const { model, tryBank } = await modelAt(preventive(1, 0.75), { loadMvar: 80 });
  await model.linearise();
  await model.learnFrom(await tryBank(0.2));
  expect(model.watches).toMatchObject([
    { state: 0 },
    { state: 1, easing: { supports: [{ bus: 1, side: 'min' }] } },
  ]);
  expect(model.insecure).toEqual([]);
  expect(model.rows.filter(({ limit }) => limit < 0).length).toBeGreaterThan(0);
});

it('takes a released bus back at its present voltage, once, if the prices ask for less of it', async () => {
  const changes = {
    loadMvar: 190,
    controls: { atReactiveLimit: 'release' },
    lines: [0.2, 0.2],
    candidates: [{ ...BANK, type: 'svc' }],
  };
  const { model } = await modelAt(preventive(1, 1.05), changes);
  const priced = (slope) => [{ price: 1, slopes: Float32Array.of(0, 0, 0, 0, slope) }];
  model.rows = priced(-1);
  expect(model.recapturingSettings(0.5)).toBeUndefined();
  model.rows = priced(1);
  expect(model.recapturingSettings(2)).toBeUndefined();
  const { normal } = model.recapturingSettings(0.5);
  expect([...normal]).toEqual([1, near(feederVoltage(0.1, 1.9, 2))]);
  expect(normal[1]).toBeLessThan(model.accepted.scan.normalVm[1]);
  expect(model.recapturingSettings(0.5)).toBeUndefined();
});
