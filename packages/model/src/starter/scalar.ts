import type { Identity } from '@var/grid';
import { referenceTo } from '../element-names.js';

/** Text that YAML reads back as it is. */
export function scalar(value: string | number): string {
  const isPlain = typeof value === 'number' || /^\d+-\d+-\w+$|^[\w./-]+\.(?:m|raw|con)$/i.test(value);
  return isPlain ? String(value) : JSON.stringify(value);
}

/** How a study names an element: a bus without an mRID stays a number. */
export function inStudy(element: Identity & { id: string | number }): string | number {
  return element.mrid ? referenceTo(element) : element.id;
}
