import type { Fault } from '@var/text';
import type { Grid } from '../grid.js';
import { Findings, quote } from '../reading/findings.js';
import { numberedLines, plainLines } from '../reading/text-lines.js';
import { GRID_SETTINGS } from '../settings.js';
import { type Outage, parseEvent } from './contingency-events.js';
import { GridIndex } from './grid-index.js';

/** Branches are `from-to-circuit`, in the order of the `.con` file's line, and generators `bus-unit`. */
export interface ListedContingency extends Outage {
  name: string;
  line: number;
}

/** A quoted text, a comment or a word. */
const WORDS = /'[^']*'|"[^"]*"|\/.*|[^\s,/]+/g;
const AUTOMATIC = new Set(['SINGLE', 'DOUBLE', 'BUSDOUBLE', 'PARALLEL']);

/**
 * Reads a PSS/E contingency description file. With the grid, the loss of a bus or of a three-winding
 * transformer is spelt out as its branches and generators; without it, such an event is refused.
 */
export function parseContingencyFile(
  text: string,
  fileName: string,
  grid?: Grid,
): { contingencies: ListedContingency[]; warnings: Fault[] } {
  const findings = new Findings(fileName);
  const index = grid && new GridIndex(grid);
  const contingencies: ListedContingency[] = [];
  const nameCounts = new Map<string, number>();
  let open: ListedContingency | undefined;
  let entries = 0;
  const countEntries = (count: number, line: number) => {
    entries += count;
    if (entries > GRID_SETTINGS.maxContingencyEntries)
      findings.refuse(
        `the file has more than the limit of ${GRID_SETTINGS.maxContingencyEntries} contingencies and elements`,
        line,
      );
  };

  for (const { text: content, line } of numberedLines(plainLines(text), findings)) {
    const words = wordsOf(content);
    const keyword = words[0]?.toUpperCase();
    if (keyword === undefined || keyword === 'COM') continue;
    if (keyword === 'CONTINGENCY') {
      if (open) findings.refuse(`contingency ${quote(open.name)} has no END`, open.line);
      countEntries(1, line);
      const label = words.slice(1).join(' ') || `line ${line}`;
      const count = (nameCounts.get(label) ?? 0) + 1;
      nameCounts.set(label, count);
      open = { name: count === 1 ? label : `${label} (line ${line})`, line, branches: [], generators: [] };
      if (count > 1)
        findings.count('contingencies that repeat a name get their line added to it', quote(label), line);
    } else if (keyword === 'END') {
      if (open && open.branches.length + open.generators.length > 0)
        contingencies.push({
          ...open,
          branches: [...new Set(open.branches)],
          generators: [...new Set(open.generators)],
        });
      else if (open)
        findings.count('contingencies that take nothing out are left out', quote(open.name), open.line);
      open = undefined;
    } else if (open) {
      const { branches, generators } = parseEvent(words, line, index, findings);
      countEntries(branches.length + generators.length, line);
      for (const id of branches) open.branches.push(id);
      for (const id of generators) open.generators.push(id);
    } else if (AUTOMATIC.has(keyword)) {
      findings.refuse(
        `${keyword} needs a subsystem file, which is not read; list the contingencies, or use all-lines or all-branches in the study`,
        line,
      );
    } else findings.refuse(`expected CONTINGENCY but found ${quote(content.trim())}`, line);
  }
  if (open) findings.refuse(`contingency ${quote(open.name)} has no END`, open.line);
  if (contingencies.length === 0) findings.warn('the file lists no contingency');
  return { contingencies, warnings: findings.warnings };
}

function wordsOf(content: string): string[] {
  if (/^\s*(@!|[#!])/.test(content)) return [];
  return (content.match(WORDS) ?? [])
    .filter((word) => !word.startsWith('/'))
    .map((word) => word.replace(/^(['"])(.*)\1$/, '$2').trim());
}
