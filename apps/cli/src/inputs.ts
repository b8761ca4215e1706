import {
  buildNetwork,
  formatFault,
  type Grid,
  type GridControl,
  type KeyValue,
  loadStudy,
  type Network,
  readGrid,
  type StudySource,
  selectControls,
  warnOfControls,
} from '@var/model';
import { messages } from './terminal/messages.js';

/** The warnings of an `earlier` version of the study are not repeated. */
export async function openStudy(
  path: string,
  { root, set }: { root?: string; set?: KeyValue },
  earlier?: StudySource,
): Promise<StudySource> {
  const source = await loadStudy(path, { root, set });
  const known = new Set(earlier?.warnings.map(formatFault));
  messages.warnings(source.warnings.filter((warning) => !known.has(formatFault(warning))));
  return source;
}

/** Warns of the controls that the grid has beyond those `applied`, with the `remedy` for each. */
export async function openGrid(
  path: string,
  applied: GridControl[] = [],
  remedy?: (control: GridControl) => string,
): Promise<{ grid: Grid; network: Network }> {
  const { grid, warnings } = await readGrid(path);
  const { network, warnings: ofNetwork } = buildNetwork(grid, { fileName: path });
  messages.warnings([
    ...warnings,
    ...ofNetwork,
    ...warnOfControls(network, applied, { fileName: path, remedy }),
  ]);
  return { grid, network };
}

export async function openNetwork(path: string): Promise<Network> {
  return selectControls((await openGrid(path)).network, []);
}
