import { InputError, quote, suggest } from '@var/text';
import type { OperatingPoint, Study } from '../study.js';
import { fleetAt } from './fleet.js';
import { outagesWith } from './outage-names.js';
import type { StudySource } from './source.js';
import { listStates } from './states.js';

/** The stages of the transition, in order; none for a study without one. */
export function stageNames(source: StudySource): string[] {
  return source.content.stages.map(({ name }) => name);
}

function stageIndex(source: StudySource, stage: string | undefined): number {
  const names = stageNames(source);
  if (stage === undefined) return names.length - 1;
  if (names.includes(stage)) return names.indexOf(stage);
  const advice = names.length > 0 ? suggest(stage, names) : 'the study has no transition';
  throw new InputError({ message: `there is no stage ${quote(stage)}; ${advice}` });
}

/** The points with only the plants and generators of a stage. Points that shared their dispatch still do. */
function pointsWith(points: OperatingPoint[], plants: number[], indexOf: Int32Array): OperatingPoint[] {
  const renumbered = new Map<OperatingPoint['imposedP'], OperatingPoint['imposedP']>();
  return points.map((point) => {
    const imposedP =
      renumbered.get(point.imposedP) ??
      point.imposedP
        .map(({ generator, p }) => ({ generator: indexOf[generator], p }))
        .filter(({ generator }) => generator >= 0);
    renumbered.set(point.imposedP, imposedP);
    return { ...point, renewableP: plants.map((plant) => point.renewableP[plant]), imposedP };
  });
}

/** The study at one stage of its transition: the last, unless `stage` names another. */
export function resolveStudy(source: StudySource, { stage }: { stage?: string } = {}): Study {
  const index = stageIndex(source, stage);
  const { machines, minRegulatingMvar, retired, stages, outages, ...shared } = source.content;
  const fleet = fleetAt(source.content, index);
  const later = new Set(stages.slice(index + 1).flatMap(({ add }) => add));
  const plants = [...shared.renewables.keys()].filter((plant) => !later.has(plant));
  return {
    name: source.name,
    ...(index >= 0 && { stage: stages[index].name }),
    ...(stages[index]?.discountFactor !== undefined && { discountFactor: stages[index].discountFactor }),
    ...shared,
    network: fleet.network,
    units: fleet.units,
    renewables: plants.map((plant) => shared.renewables[plant]),
    ...(shared.commitment && {
      commitment: {
        ...shared.commitment,
        stopOrder: shared.commitment.stopOrder.map((unit) => fleet.indexOf[unit]).filter((unit) => unit >= 0),
      },
    }),
    states: listStates(fleet, outagesWith(source.content, fleet), shared.distributedBalance),
    points: pointsWith(shared.points, plants, fleet.indexOf),
  };
}
