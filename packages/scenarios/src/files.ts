import { readFile, stat } from 'node:fs/promises';
import { formatCsv, InputError, LIMITS, splitSheet, writeFileAtomically } from '@var/model';
import type { History } from './history/history.js';
import { parseHistory } from './history/parse.js';

/** Reads a table `time,factor`: a CSV file, or a workbook with `#Sheet` after its name if need be. */
export async function readHistory(reference: string): Promise<History> {
  const { path } = splitSheet(reference);
  const refuse = (message: string): never => {
    throw new InputError({ file: path, message });
  };
  const unreadable = ({ code }: NodeJS.ErrnoException) =>
    refuse(code === 'ENOENT' ? 'no such file' : `cannot be read (${code})`);
  const status = await stat(path).catch(unreadable);
  if (!status.isFile()) refuse('is not a regular file');
  if (status.size > LIMITS.fileBytes) refuse(`is above the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`);
  return parseHistory(await readFile(path).catch(unreadable), reference);
}

/** Writes a profile CSV `scenario,period,factor`, both counted from 1. An earlier file is replaced whole or not at all. */
export async function writeProfile(path: string, scenarios: readonly ArrayLike<number>[]): Promise<void> {
  const pieces = [await formatCsv([['scenario', 'period', 'factor']])];
  for (const [s, factors] of scenarios.entries())
    pieces.push(await formatCsv(Array.from(factors, (factor, t) => [s + 1, t + 1, factor])));
  await writeFileAtomically(path, pieces.join(''));
}
