import { counted, InputError, listed } from '@var/text';
import { referenceTo } from '../element-names.js';
import { fleetAt } from '../stages/fleet.js';
import { namedByElements } from '../stages/outage-names.js';
import type { Outage, StudyContent } from '../stages/source.js';
import type { Context } from './checks.js';

/** The generators that are alone in holding a voltage in their island, at one stage. */
function soleRegulators(content: StudyContent, stage: number): number[] {
  try {
    const { network, units, slackGenerators, indexOf } = fleetAt(content, stage);
    const counts = slackGenerators.map(() => 0);
    for (const [unit, { bus }] of network.generators.entries())
      if (units[unit].regulating) counts[network.buses[bus].island]++;
    return slackGenerators.filter((_, island) => counts[island] === 1).map((unit) => indexOf.indexOf(unit));
  } catch (error) {
    // `checkStages` reports an island without generators, at the key that retires them.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The loss of each single generator, but for those after which nothing could be solved. */
export function generatorOutages({ reading }: Context, content: StudyContent): Outage[] {
  const { network, stages, retired } = content;
  const indices = stages.length > 0 ? [...stages.keys()] : [-1];
  const sole = new Set(indices.flatMap((stage) => soleRegulators(content, stage)));
  if (sole.size > 0) {
    const ids = [...sole].map((unit) => referenceTo(network.generators[unit]));
    const cause = 'whose loss leaves no generator that can hold a voltage';
    reading.warn(
      ['contingencies'],
      `all-lines-and-generators leaves out ${counted(ids.length, 'generator')} ${cause}: ${listed(ids)}`,
    );
  }
  const skipped = new Set([...sole, ...retired, ...(stages[0]?.retire ?? [])]);
  const singles = network.generators.map((_, unit) => ({ name: '', branches: [], generators: [unit] }));
  return namedByElements(network, singles, (unit) => !skipped.has(unit));
}
