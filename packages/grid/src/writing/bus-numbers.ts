import type { GridBus } from '../grid.js';
import type { Findings } from '../reading/findings.js';

/** Each bus keeps its number if that lies from 1 to `highest`, and otherwise gets the lowest that is free. */
export function busNumbers(buses: GridBus[], highest: number, findings: Findings): Map<number, number> {
  const taken = new Set(buses.map(({ id }) => id));
  let free = 0;
  return new Map(
    buses.map(({ id }) => {
      if (id >= 1 && id <= highest) return [id, id];
      do free++;
      while (taken.has(free));
      findings.count('buses whose number the format does not allow get another', `${id} is ${free}`);
      return [id, free];
    }),
  );
}
