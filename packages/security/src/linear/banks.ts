import { isBank, NEGLIGIBLE_SIZE, type PointSettings } from '@var/model';
import type { Layout } from './layout.js';

/**
 * A bank is as large as its highest setting. Before that, in `settings` themselves, banks at one bus that would only
 * cancel each other are netted, and one that is next to nothing is switched off.
 */
export function sizesAsUsed(
  layout: Layout,
  lower: Float64Array,
  given: Float64Array,
  settings: PointSettings[],
): Float64Array {
  const sizes = given.slice();
  // Netting could take a corrective move out of its range.
  for (const { normal } of settings.filter(({ moves }) => moves.length === 0)) {
    for (const [capacitor, reactor] of layout.opposedBanks) {
      const both = Math.min(normal[capacitor], normal[reactor]);
      normal[capacitor] -= both;
      normal[reactor] -= both;
    }
  }
  const vectors = settings.flatMap(({ normal, moves }) => [normal, ...moves.map(({ values }) => values)]);
  layout.controls.forEach((control, place) => {
    if (!isBank(control)) return;
    let size = lower[control.index];
    for (const values of vectors) {
      if (values[place] < 2 * NEGLIGIBLE_SIZE) values[place] = 0;
      size = Math.max(size, values[place]);
    }
    sizes[control.index] = size;
  });
  return sizes;
}
