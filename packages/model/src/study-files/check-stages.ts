import { type Fault, listed, quote } from '@var/text';
import { type Fleet, fleetAt } from '../stages/fleet.js';
import { outagesWith } from '../stages/outage-names.js';
import type { StudyContent } from '../stages/source.js';
import { listStates } from '../stages/states.js';
import type { State } from '../study.js';
import type { Context } from './checks.js';
import type { KeyPath } from './key-path.js';

/** A slack bus that the study chose must keep a generator; one from the grid file gives way. */
function checkSlacks(
  { reading, document, elements }: Context,
  fleet: Fleet,
  path: KeyPath,
  moved: Set<number>,
): void {
  const { buses, generators } = fleet.network;
  elements.network.buses.forEach(({ id, type, island }, bus) => {
    if (type !== 'slack' || buses[bus].type === 'slack' || moved.has(id)) return;
    moved.add(id);
    const lack = `leaves no generator at the slack bus ${id}`;
    if (id === document.network?.slackBus) reading.fail(path, `${lack}; name another in network.slackBus`);
    else
      reading.warn(
        path,
        `${lack}, so bus ${buses[generators[fleet.slackGenerators[island]].bus].id} takes over`,
      );
  });
}

/** Finds what only shows at some stage, so that `resolveStudy` cannot fail later. */
export async function checkStages(context: Context, content: StudyContent): Promise<void> {
  const { reading } = context;
  const [moved, applied, drastic] = [new Set<number>(), new Set<string>(), new Set<string>()];
  const stages = content.stages.length > 0 ? [...content.stages.keys()] : [-1];
  for (const stage of stages) {
    const path = stage < 0 ? ['network', 'retiredGenerators'] : ['transition', stage, 'retire'];
    const fleet = await reading.attempt(
      () => fleetAt(content, stage),
      ({ message }) => reading.at(path, message),
    );
    if (!fleet) return;
    checkSlacks(context, fleet, path, moved);
    const when = stage < 0 ? '' : ` at stage ${quote(content.stages[stage]?.name ?? '')}`;
    const place = ({ message }: Fault) => reading.at(['contingencies'], message + when);
    const states: State[] | undefined = await reading.attempt(
      () => listStates(fleet, outagesWith(content, fleet), content.distributedBalance),
      place,
    );
    if (!states) return;
    for (const { name, lostBuses } of states) {
      applied.add(name);
      if (lostBuses.length > fleet.network.buses.length / 2) drastic.add(name);
    }
  }
  const idle = content.outages.map(({ name }) => name).filter((name) => !applied.has(name));
  if (idle.length > 0)
    reading.warn(['contingencies'], `these trip only retired generators and are left out: ${listed(idle)}`);
  if (drastic.size > 0) {
    reading.warn(
      ['contingencies'],
      `these cut most of the grid off from the slack, so little is checked after them: ${listed([...drastic])}`,
    );
  }
}
