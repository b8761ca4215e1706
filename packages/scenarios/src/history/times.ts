import { type Fault, InputError, type Table } from '@var/model';

const minuteMs = 60_000;

/** Minutes ahead of UTC, if the time states them. */
function offsetMinutes(cell: string): number | undefined {
  const match = /(?::\d\d|T\d{4})[^+-]*([+-])(\d\d?):?(\d\d)?$/.exec(cell);
  if (match) return Number(`${match[1]}1`) * (60 * Number(match[2]) + Number(match[3] ?? 0));
  return /(?:z|utc|gmt)$/i.test(cell) ? 0 : undefined;
}

/**
 * The time of each row on the history's own clock, so that period 1 begins at its midnight, as the load's
 * does. Where offsets change, that is the clock of the smallest: standard time.
 */
export function readTimes(table: Table, warnings: Fault[]): Float64Array {
  const { file, lines } = table;
  const times = table.times('time');
  const offsets = table.text('time').map(offsetMinutes);
  const unlike = offsets.findIndex((offset) => (offset === undefined) !== (offsets[0] === undefined));
  if (unlike >= 0) {
    const message = 'some times have an offset from UTC and some have none; give all of them one, or none';
    throw new InputError({ file, line: lines[unlike], message });
  }
  const standard = offsets.reduce<number>((least, offset) => Math.min(least, offset ?? 0), Infinity);
  const change = offsets.findIndex((offset) => offset !== offsets[0]);
  if (change >= 0) {
    const zone = `UTC${standard < 0 ? '' : '+'}${standard / 60}`;
    warnings.push({
      file,
      line: lines[change],
      message: `the clock changes here; all hours are counted in ${zone}`,
    });
  }
  // Spreadsheets drift to times such as 12:59:59.995.
  return times.map((time) => (Math.round(time / minuteMs) + standard) * minuteMs);
}
