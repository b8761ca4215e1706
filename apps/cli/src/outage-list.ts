import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import {
  defineStudy,
  formatFault,
  type Grid,
  gridFilesIn,
  type InputError,
  listFolder,
  starterStudy,
} from '@var/model';

/** The outage list that lies beside a grid file under the name that PSS/E's or MATPOWER's users give it. */
export function findOutageList(gridPath: string): string | undefined {
  const { name, ext } = parse(gridPath);
  const cases = ext.toLowerCase() === '.m' ? [name.replace(/^case_?/i, ''), name] : [];
  const wanted = [`${name}.con`, ...cases.map((own) => `contab_${own}.m`)];
  const folder = dirname(gridPath);
  const present = entriesOf(folder);
  return wanted
    .flatMap((file) => [file, ...present.filter((other) => other.toLowerCase() === file.toLowerCase())])
    .filter((file) => present.includes(file))
    .map((file) => join(folder, file))
    .find(isFile);
}

/** A folder may let a file be read without letting itself be listed. */
function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A grid file, or the files of a grid's folder, under another name. */
async function gridFiles(path: string, name: string): Promise<Record<string, Uint8Array>> {
  const inside = await listFolder(path);
  const paths = inside ? gridFilesIn(inside, path) : [''];
  return Object.fromEntries(paths.map((inner) => [join(name, inner), readFileSync(join(path, inner))]));
}

/** A study finds the subsystem file that has its list's name. */
function subsystemFiles(listPath: string): Record<string, Uint8Array> {
  const paths = ['.sub', '.SUB'].map((extension) => listPath.replace(/\.\w+$/, extension));
  return Object.fromEntries(paths.filter(isFile).map((path) => [basename(path), readFileSync(path)]));
}

/** Why a starter study does not load with this list, if it does not. It is tried in memory, so nothing is written. */
export async function whyUnusable(
  listPath: string,
  grid: Grid,
  gridPath: string,
): Promise<string | undefined> {
  const [gridName, contingencyFile] = [basename(gridPath), basename(listPath)];
  const document = starterStudy(grid, gridName, { contingencyFile });
  try {
    await defineStudy(document, {
      ...(await gridFiles(gridPath, gridName)),
      ...subsystemFiles(listPath),
      [contingencyFile]: readFileSync(listPath),
    });
    return undefined;
  } catch (thrown) {
    const error = thrown as InputError & NodeJS.ErrnoException;
    if (error.name === 'InputError') return formatFault(error.faults[0]);
    if (error.code) return `it cannot be read (${error.code})`;
    throw error;
  }
}
