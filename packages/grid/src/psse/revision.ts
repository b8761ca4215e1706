import type { Findings } from '../reading/findings.js';
import type { RawLines, RawRecord } from './records.js';

export const REVISION_23 = 23;
const [OLDEST, NEWEST] = [29, 36];

/** Number, name, base voltage and type; and in revision 23 number, type, and seven numbers before the name. */
const BUS = /^\s*\d+[\s,]+(?:'[^']*'|"[^"]*")[\s,]+[\d.]+[\s,]+[1-4](?:[\s,/]|$)/;
const BUS_23 = /^\s*\d+[\s,]+[1-4](?:[\s,]+[-+.\d][\d.e+-]*){7}[\s,]+['"]/i;

/** Two lines of free text follow the first. Where one is missing, a bus would be lost in its place. */
export function skipTitles(lines: RawLines): void {
  for (let title = 0; title < 2; title++) {
    const text = lines.nextText() ?? '';
    if (BUS.test(text) || BUS_23.test(text))
      lines.refuse(
        `line ${lines.line} is taken as a title, but holds a bus: ${title === 0 ? 'both title lines are' : 'a title line is'} missing. Two must follow the first line, even if blank`,
      );
  }
}

/** Older files give the revision in a comment or not at all; then the first bus record tells. */
export function revisionOf(header: RawRecord, lines: RawLines, findings: Findings): number {
  const inComment = /PSS\S{0,4}E[- ]?(\d\d)\b/i.exec(header.comment)?.[1];
  let revision = header.number('REV', 0) || Number(inComment ?? 0);
  if (revision === 0) {
    const { fields, source } = lines.peek() ?? lines.refuse('the file has no bus data');
    if (!(Number(fields[0]) > 0)) header.refuse('the first line gives no revision (REV, its third field)');
    // It has no field for its revision.
    if (BUS_23.test(source)) return REVISION_23;
    revision = fields.length === 10 || fields.length === 11 ? 30 : 33;
    findings.warn(
      `the first line gives no revision; by its bus data the file is read as revision ${revision}`,
      header.line,
    );
  }
  if (Math.floor(revision) !== REVISION_23 && !(revision >= OLDEST && revision < NEWEST + 1))
    header.refuse(
      `RAW revision ${revision} is not supported; save the case as revision ${OLDEST} to ${NEWEST}`,
    );
  return Math.floor(revision);
}
