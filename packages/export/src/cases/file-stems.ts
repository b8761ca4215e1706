import type { TupleLabel } from '@var/model';
import { SETTINGS } from '../settings.js';

const plain = (label: string) =>
  label
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z\d]+/gi, '_');

/** A name for each tuple's files that is a MATLAB function's too, and unique where capitals do not count. */
export function fileStems(labels: TupleLabel[]): string[] {
  const taken = new Set<string>();
  return labels.map(({ scenario, period, contingency }) => {
    const stem = ['case', scenario, period, contingency || 'normal']
      .map(plain)
      .join('_')
      .replace(/_+/g, '_')
      .slice(0, SETTINGS.maxStemLength)
      .replace(/_$/, '');
    let unique = stem;
    for (let count = 2; taken.has(unique.toLowerCase()); count++) unique = `${stem}__${count}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}
