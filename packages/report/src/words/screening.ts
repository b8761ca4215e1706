import type { Plan } from '@var/model';
import { counted, fixed, visible } from './numbers.js';

/** How many tuples of a screened plan had a power flow, and what the audit found, in sentences. */
export function screeningFacts({ tuples, screening }: Pick<Plan, 'tuples' | 'screening'>): string[] {
  const flows = `${fixed(tuples.verified)} of ${counted(tuples.total, 'tuple')} had a power flow`;
  if (!screening) return [`${flows}; an estimate passed any others.`];
  const { audited, misses, band } = screening;
  const found =
    misses === 0
      ? 'none failed'
      : `${fixed(misses)} failed, and ${misses === 1 ? 'it' : 'each'} widened the band and was then mended`;
  return [
    `${flows}; an estimate with a safety band of ${visible(band, 4)} p.u. passed any others.`,
    audited === 0
      ? 'The audit checked no tuple that the estimate had passed.'
      : `A random audit checked ${counted(audited, 'tuple')} that the estimate had passed: ${found}.`,
  ];
}
