import { quote, suggest } from '@var/text';
import { LIMITS } from '../limits.js';
import type { Stage } from '../stages/source.js';
import type { Renewable } from '../study.js';
import { type Context, labelOf, uniqueness } from './checks.js';

/** `retired` are the generators that no stage has. */
export function readStages(
  { reading, document, elements }: Context,
  renewables: Renewable[],
  retired: number[],
): Stage[] {
  const { transition = [], discountRate } = document;
  if (discountRate !== undefined && transition.length === 0)
    reading.warn(['discountRate'], 'has no effect without a transition');
  if (transition.length > LIMITS.stages) {
    reading.fail(['transition'], `has ${transition.length} stages, above the limit of ${LIMITS.stages}`);
    return [];
  }
  const plants = new Map(renewables.flatMap(({ name }, plant) => [[name, plant]]));
  // A plant that a fault left without a name may be the one that a stage adds.
  const areAllNamed = Array.from(document.renewables ?? []).every((plant) => plant?.name !== undefined);
  const [isNew, gone] = [uniqueness(reading), new Set(retired)];
  return transition.map((stage, index) => {
    const path = ['transition', index];
    const name = labelOf(stage.name ?? index + 1);
    if (stage.name !== undefined) isNew(`the stage ${quote(name)}`, [...path, 'name']);
    const retire = elements.generators(stage.retire, [...path, 'retire'], true);
    if (retire.length > 0 && retire.every((unit) => gone.has(unit))) {
      reading.warn(
        [...path, 'retire'],
        'changes nothing: network.retiredGenerators or an earlier stage has taken these out',
      );
    }
    for (const unit of retire) gone.add(unit);
    const add = (stage.add ?? []).map(labelOf).flatMap((label, place) => {
      const [plant, at] = [plants.get(label), [...path, 'add', place]];
      if (plant !== undefined) return isNew(`the plant ${quote(label)}`, at) ? [plant] : [];
      if (areAllNamed && !reading.isExplained(['renewables']))
        reading.fail(
          at,
          `no plant in renewables is named ${quote(label)}; ${suggest(label, [...plants.keys()])}`,
        );
      return [];
    });
    const [{ year }, yearBefore] = [stage, transition[index - 1]?.year];
    if (year !== undefined && yearBefore !== undefined && year < yearBefore)
      reading.fail([...path, 'year'], `is before the ${yearBefore} of the stage above`);
    if (discountRate === undefined) return { name, retire, add };
    if (year === undefined)
      reading.lack([...path, 'year'], 'is required in every stage when there is a discountRate');
    return {
      name,
      retire,
      add,
      discountFactor: (1 + discountRate) ** (Number(transition[0]?.year) - Number(year)),
    };
  });
}
