import { expect, it } from 'vitest';
import { checkDirectFits } from './direct-memory.js';

/** A million elements: 2,000 tuples of 200 buses and 300 branches. */
const study = { network: { buses: Array(200), branches: Array(300) }, states: Array(20), points: Array(100) };

it('takes an NLP that just fits, and says what a larger one needs', () => {
  expect(() => checkDirectFits(study, 'builtin', 2.5e9)).not.toThrow();
  expect(() => checkDirectFits(study, 'ipopt', 2.5e9)).toThrow(
    'The direct method would need about 3.7 GB of memory for 2,000 tuples of 200 buses on ipopt, and 2.3 GB is available. ' +
      'Use the decomposed method, or keep fewer scenarios, periods or contingencies.',
  );
});

it.each([
  [2 ** 40, '2.0 GB is available'],
  [2 ** 30, '1.0 GB is available'],
])('gives WebAssembly no more of %i bytes than it can address', (bytes, message) => {
  expect(() => checkDirectFits(study, 'ipopt-wasm', bytes)).toThrow(message);
});
