import { readTable } from '@var/model';
import { readFactors } from './factors.js';
import type { History } from './history.js';
import { toHourly } from './hourly.js';
import { readTimes } from './times.js';

/** Reads the content of a CSV `time,factor`. `file` names it in messages. */
export async function parseHistory(content: string | Uint8Array, file = 'history'): Promise<History> {
  const table = await readTable(content, file, { required: ['time', 'factor'] });
  const { warnings } = table;
  const times = readTimes(table, warnings);
  const factors = readFactors(table, warnings);
  const rows = table.lines.map((line, row) => ({ timeMs: times[row], factor: factors[row], line }));
  return toHourly(rows, file, warnings);
}
