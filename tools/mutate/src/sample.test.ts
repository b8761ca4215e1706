import { expect, it } from 'vitest';
import { sampleOf } from './sample.js';

const mutants = Array.from({ length: 100 }, (_, line) => ({
  fileName: 'src/a.ts',
  location: { start: { line, column: 0 }, end: { line, column: 4 } },
  replacement: 'true',
}));

it('draws by the seed alone, whatever the order of the mutants', () => {
  const drawn = sampleOf(mutants, { size: 10, seed: '1' });
  expect(new Set(drawn).size).toBe(10);
  expect(sampleOf(mutants.toReversed(), { size: 20, seed: '1' }).slice(0, 10)).toEqual(drawn);
  expect(sampleOf(mutants, { size: 10, seed: '2' })).not.toEqual(drawn);
});
