import { counted, InputError, listed } from '@var/text';
import { referenceTo } from '../../element-names.js';
import { fleetAt } from '../../stages/fleet.js';
import { namedByElements } from '../../stages/outage-names.js';
import type { Outage, StudyContent } from '../../stages/source.js';
import type { Context } from '../checks.js';
import type { KeyPath } from '../key-path.js';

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

/** Those that are so at any stage. Nothing could be solved after the loss of one. */
export function indispensableUnits(content: StudyContent): Set<number> {
  const stages = content.stages.length > 0 ? [...content.stages.keys()] : [-1];
  return new Set(stages.flatMap((stage) => soleRegulators(content, stage)));
}

export function warnOfIndispensable(
  { reading, elements }: Context,
  path: KeyPath,
  source: string,
  units: number[],
): void {
  if (units.length === 0) return;
  const ids = units.map((unit) => referenceTo(elements.network.generators[unit]));
  const cause = 'whose loss leaves no generator that can hold a voltage';
  reading.warn(path, `${source} leaves out ${counted(ids.length, 'generator')} ${cause}: ${listed(ids)}`);
}

/** The loss of each single generator, but for the indispensable ones. */
export function generatorOutages(
  context: Context & { content: StudyContent; path: KeyPath; name: string },
): Outage[] {
  const { content, path, name } = context;
  const { network, stages, retired } = content;
  const sole = [...indispensableUnits(content)];
  warnOfIndispensable(context, path, name, sole);
  const skipped = new Set([...sole, ...retired, ...(stages[0]?.retire ?? [])]);
  const singles = network.generators.map((_, unit) => ({ name: '', branches: [], generators: [unit] }));
  return namedByElements(network, singles, (unit) => !skipped.has(unit));
}
