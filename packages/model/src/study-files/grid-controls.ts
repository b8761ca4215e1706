import {
  elementsWithControls,
  GRID_CONTROLS,
  type GridControl,
  type Network,
  selectControls,
  warnOfControls,
} from '@var/grid';
import type { Study } from '../study.js';
import { NameIndex } from './name-index.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';

const remedy = (control: GridControl) =>
  control === 'taps'
    ? 'to let the planner set it, list them in controls.taps'
    : `set powerFlow.${control} to true`;

/** The network without the automatic control of the shunts and taps that the operator sets. */
function withoutOperated(network: Network, { controls = {} }: StudyDocument): Network {
  const [numbers, names] = [new Set(network.buses.map(({ id }) => id)), new NameIndex(network.buses)];
  const numberOf = (bus: number | string) =>
    typeof bus === 'number' && numbers.has(bus) ? bus : (names.find(String(bus))?.id ?? Number(bus));
  const shunts = new Set(controls.shunts?.map(({ bus }) => numberOf(bus)));
  return {
    ...network,
    buses: network.buses.map(({ switchedShunts, ...bus }) =>
      switchedShunts && !shunts.has(bus.id) ? { ...bus, switchedShunts } : bus,
    ),
    // A study that lists any taps has chosen among them.
    branches: controls.taps?.length
      ? network.branches.map(({ tapControl, ...branch }) => branch)
      : network.branches,
  };
}

/** The network with the controls that the study's `powerFlow` keys ask for, and a warning for each other kind. */
export function applyGridControls(
  reading: Reading,
  document: StudyDocument,
  source: Network,
  fileName: string,
): Pick<Study, 'network' | 'gridControls'> {
  const network = withoutOperated(source, document);
  const elements = elementsWithControls(network);
  const applied = GRID_CONTROLS.filter(
    (control) => control !== 'taps' && document.powerFlow?.[control] && elements[control].length > 0,
  );
  reading.warnings.push(...warnOfControls(network, applied, { fileName, remedy }));
  return { network: selectControls(network, applied), ...(applied.length > 0 && { gridControls: applied }) };
}
