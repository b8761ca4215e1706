import { listed } from '@var/text';
import { fleetAt } from '../stages/fleet.js';
import type { StudyContent } from '../stages/source.js';
import type { Reading } from './reading.js';

/** A planner who writes 0 MW mostly means "off", and would get a plan that leans on the unit's Mvar. */
export function warnOfIdleRegulators(reading: Reading, content: StudyContent): void {
  if (content.offAtZero) return;
  const { generators } = content.network;
  const atZero = new Set<number>();
  for (const imposed of new Set(content.points.map(({ imposedP }) => imposedP)))
    for (const { generator, p } of imposed)
      if (p === 0 && generators[generator].pMax > 0) atZero.add(generator);
  if (atZero.size === 0) return;
  // The first stage has every unit that any stage has.
  const { units, indexOf } = fleetAt(content, 0);
  const ids = generators
    .filter((_, unit) => atZero.has(unit) && units[indexOf[unit]]?.regulating)
    .map(({ id }) => id);
  if (ids.length === 0) return;
  reading.warn(
    ['dispatch', 'file'],
    `these units are set to 0 MW but still hold their voltage: ${listed(ids)}; if they are off then, set dispatch.offAtZero to true`,
  );
}
