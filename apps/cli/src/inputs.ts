import {
  buildNetwork,
  type Grid,
  type GridControl,
  loadStudy,
  type Network,
  readGrid,
  type StudySource,
  selectControls,
  warnOfControls,
} from '@var/model';
import { messages } from './terminal/messages.js';

export async function openStudy(path: string, { root }: { root?: string }): Promise<StudySource> {
  const source = await loadStudy(path, { root });
  messages.warnings(source.warnings);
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
