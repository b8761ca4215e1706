import { listControls } from '@var/model';
import { describe, expect, it } from 'vitest';
import { checkSettings, initialSettings } from './check-settings.js';
import { smallStudy } from './testing/small-study.js';

const study = smallStudy();
const initial = initialSettings(study);
const sizes = Float64Array.of(0.3, 0, 0, 0, 0);
const placeOf = (kind: string, index: number) =>
  listControls(study).findIndex((control) => control.kind === kind && control.index === index);

describe('checkSettings', () => {
  it.each([
    ['shunt', 0, 0.5 + 9e-7],
    ['voltage', 0, 1.08 + 9e-5],
    ['voltage', 3, 0],
    ['renewable-q', 1, 0.1009],
    ['capacitor', 0, 0.15],
    ['capacitor', 0, 0.15 + 4e-8],
    ['shunt', 0, -1e-6],
    ['shunt', 0, 0.5 + 1e-6],
    ['shunt', 0, 0.123],
    ['generator-q', 4, -0.0509],
  ])('accepts %s %i at %f', (kind, index, value) => {
    expect(
      checkSettings(study, sizes, { normal: initial.with(placeOf(kind, index), value), moves: [] }),
    ).toEqual([]);
  });

  it.each([
    [
      'shunt',
      0,
      0.500002,
      'range',
      'The shunt setting of 3 is 50.0002 Mvar, outside its range of 0 to 50 Mvar.',
    ],
    ['tap', 0, Number.NaN, 'range', 'The tap setting of 2-5-1 is NaN, outside its range of 0.9 to 1.1.'],
    [
      'voltage',
      0,
      1.09,
      'range',
      'The voltage setting of 1 is 1.09 p.u., outside its range of 0.95 to 1.08 p.u.',
    ],
    [
      'renewable-q',
      1,
      0.102,
      'range',
      'The renewable-q setting of sun is 10.2 Mvar, outside its range of -10 to 10 Mvar.',
    ],
    [
      'capacitor',
      0,
      0.35,
      'size',
      "The capacitor setting of 3 is 35 Mvar, above the bank's size of 30 Mvar.",
    ],
    [
      'capacitor',
      0,
      0.12,
      'step',
      'The capacitor setting of 3 is 12 Mvar, not a multiple of its step of 5 Mvar.',
    ],
  ])('refuses %s %i at %f', (kind, index, value, rule, message) => {
    const control = placeOf(kind, index);
    const normal = initial.with(control, value);
    expect(checkSettings(study, sizes, { normal, moves: [] })).toMatchObject([
      { control, state: 0, value, rule, message },
    ]);
  });

  it('keeps corrective moves within their range, and voltages where they are', () => {
    const values = initial
      .with(placeOf('tap', 0), 1)
      .with(placeOf('shunt', 0), 0.35)
      .with(placeOf('voltage', 0), 1.04);
    const faults = checkSettings(study, sizes, { normal: initial, moves: [{ state: 1, values }] });
    expect(faults.map(({ message }) => message)).toEqual([
      'The voltage setting of 1 after line is 1.04 p.u., but must stay at 1.03 p.u.',
      'The shunt setting of 3 after line is 35 Mvar, outside its corrective range of 10 to 30 Mvar.',
    ]);
    expect(faults[1]).toMatchObject({ state: 1, rule: 'reach', allowed: { min: 0.1 } });
  });

  it.each([
    ['shunt', 0, -2e-6, '3', 'range'],
    ['voltage', 0, 0.95 - 2e-4, '1', 'range'],
    ['voltage', 0, 1.08 + 2e-4, '1', 'range'],
    ['generator-q', 4, -0.052, '5-1', 'range'],
    ['generator-q', 4, Infinity, '5-1', 'range'],
    ['capacitor', 0, -0.05, '3', 'range'],
    ['capacitor', 0, 0.15 + 6e-8, '3', 'step'],
    ['reactor', 1, 0.01, '2', 'size'],
  ])('finds %s %i at %f just outside', (kind, index, value, element, rule) => {
    const normal = initial.with(placeOf(kind, index), value);
    expect(checkSettings(study, sizes, { normal, moves: [] })).toMatchObject([{ element, rule }]);
  });

  it('refuses a bank that is off its step by just the tolerance', () => {
    const candidates = study.candidates.with(0, { ...study.candidates[0], step: 1 });
    const normal = initial.with(placeOf('capacitor', 0), 1e-6);
    expect(checkSettings({ ...study, candidates }, sizes, { normal, moves: [] })).toMatchObject([
      { rule: 'step' },
    ]);
  });

  it('refuses an infinite setting by its range, where the size is no bound', () => {
    const normal = initial.with(placeOf('capacitor', 0), Infinity);
    const faults = checkSettings(study, sizes.with(0, Infinity), { normal, moves: [] });
    expect(faults).toMatchObject([{ rule: 'range' }]);
  });

  it('checks the set point of a site once an asset stands there', () => {
    const normal = initial.with(placeOf('voltage', 3), 0);
    expect(checkSettings(study, sizes.with(2, 0.1), { normal, moves: [] })).toMatchObject([
      { element: '4', rule: 'range' },
    ]);
  });

  it.each([
    ['shunt', 0.1 + 1e-6, []],
    ['shunt', 0.1 + 2e-6, ['reach']],
    ['shunt', -0.05, ['range']],
    ['voltage', 1e-7, ['reach']],
  ])('judges a move of a %s by %f', (kind, move, rules) => {
    const [normal, place] = [initial.with(placeOf('shunt', 0), 0), placeOf(kind, 0)];
    const moves = [{ state: 2, values: normal.with(place, normal[place] + move) }];
    expect(checkSettings(study, sizes, { normal, moves }).map(({ rule }) => rule)).toEqual(rules);
  });

  it('allows no move in preventive mode', () => {
    const moves = [{ state: 1, values: initial.with(placeOf('shunt', 0), 0.21) }];
    const preventive = { ...study, correctiveRange: undefined };
    expect(checkSettings(preventive, sizes, { normal: initial, moves })).toMatchObject([{ rule: 'reach' }]);
  });
});
