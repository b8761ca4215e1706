import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import type { Mutant } from '@stryker-mutator/api/core';

export interface Sample {
  size: number;
  seed: string;
}

/** How a sample reaches the plugin's process. */
export const SAMPLE_VARIABLE = 'VAR_MUTATE_SAMPLE';

type Placed = Pick<Mutant, 'fileName' | 'location' | 'replacement'>;

/** The same seed and source give the same mutants in any checkout, and a larger sample holds a smaller one. */
export function sampleOf<Item extends Placed>(mutants: Item[], { size, seed }: Sample): Item[] {
  const lot = ({ fileName, location: { start, end }, replacement }: Item) =>
    createHash('sha256')
      .update(
        JSON.stringify([
          seed,
          relative('.', fileName),
          start.line,
          start.column,
          end.line,
          end.column,
          replacement,
        ]),
      )
      .digest()
      .readUIntBE(0, 6);
  return mutants
    .map((mutant) => ({ mutant, lot: lot(mutant) }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, size)
    .map(({ mutant }) => mutant);
}
