import { expect, it } from 'vitest';
import { buildScopf } from './scopf.js';
import { validationStudy, wholeSpec } from './testing/programs.js';

/** The variables and rows of a study of two buses and one state. */
async function countsOf(name: string, changes = {}, isPowerFlow = false) {
  const study = await validationStudy(name);
  const spec = wholeSpec(study, changes);
  spec.points[0].tuples[0].isPowerFlow = isPowerFlow;
  const { problem } = buildScopf(study, spec);
  return [problem.start.length, problem.rowLower.length];
}

// Two angles, two magnitudes, the unit's P and Q, the size and the setting; four balances, and |setting| ≤ size.
it.each([
  ['hard limits as bounds', 'capacitor', {}, [8, 5]],
  ['both sides of a dynamic asset', 'svc', {}, [8, 6]],
  ['a fixed size as a bound', 'capacitor', { sizes: [0] }, [8, 4]],
  ['no output at an empty dynamic site', 'svc', { sizes: [0] }, [7, 4]],
  ['an elastic band as a row with two excesses', 'capacitor', { elastic: { voltage: 1 } }, [10, 6]],
  ['an elastic rating with one excess at each end', 'current-limit', { elastic: { current: 1 } }, [10, 7]],
  ['no row for an elastic limit that is waived', 'slack-power-waived', { elastic: { slack: 1 } }, [6, 4]],
  ['power from nowhere in each balance', 'capacitor', { elastic: { diverged: 1 } }, [12, 5]],
])('writes %s', async (_, name, changes, counts) => {
  expect(await countsOf(name, changes)).toEqual(counts);
});

it('gives no power from nowhere to a tuple that starts at a power flow', async () => {
  expect(await countsOf('capacitor', { elastic: { diverged: 1 } }, true)).toEqual([8, 5]);
});
