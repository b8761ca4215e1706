import { buildNetwork, loadStudy, type Network, readGrid, type StudySource } from '@var/model';
import { messages } from './terminal/messages.js';

export async function openStudy(path: string, { root }: { root?: string }): Promise<StudySource> {
  const source = await loadStudy(path, { root });
  messages.warnings(source.warnings);
  return source;
}

export async function openNetwork(path: string): Promise<Network> {
  const { grid, warnings } = await readGrid(path);
  const built = buildNetwork(grid, { fileName: path });
  messages.warnings([...warnings, ...built.warnings]);
  return built.network;
}
