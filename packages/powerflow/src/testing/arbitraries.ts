import type { Study } from '@var/model';
import fc from 'fast-check';
import { initialSettings } from '../check-settings.js';

/** Settings within 0.03 p.u. of the grid file's. */
export function anySettings(study: Study): fc.Arbitrary<Float64Array> {
  const initial = initialSettings(study);
  const offset = fc.noBias(fc.integer({ min: -300, max: 300 }));
  return fc
    .array(offset, { minLength: initial.length, maxLength: initial.length })
    .map((offsets) => initial.map((value, k) => value + offsets[k] / 1e4));
}

/** A tuple at one of the first two points. */
export function anyTuple(study: Study) {
  return fc.record({
    point: fc.noBias(fc.nat(1)),
    state: fc.noBias(fc.nat(study.states.length - 1)),
    settings: anySettings(study),
  });
}
