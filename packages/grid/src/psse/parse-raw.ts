import type { Grid, RawSource } from '../grid.js';
import type { Findings } from '../reading/findings.js';
import { GridDraft } from '../reading/grid-draft.js';
import { idleSource } from './bus-elements.js';
import { attachCorrectionTables } from './correction-tables.js';
import { layout, layoutsOf } from './layouts.js';
import type { RawCase } from './raw-case.js';
import { RawLines, type RawRecord } from './records.js';
import { REVISION_23, revisionOf, skipTitles } from './revision.js';
import { type Section, sectionsOf } from './sections.js';

const HEADER = layout('IC SBASE REV');
/** Records of later revisions are brought to this form as they are read. */
const NEWEST_FORM = 35;
const ALL_SECTIONS = sectionsOf(36);

export const SUBSTATIONS_LEFT_OUT =
  'substation data are left out: each bus is one node, whatever its switches say';

export function parseRaw(text: string, findings: Findings): Grid {
  const lines = new RawLines(text, findings);
  const header = (lines.next() ?? lines.refuse('the file is empty')).as(HEADER);
  if (header.code('IC', 0, 0, 1) === 1)
    header.refuse('IC is 1: the file holds changes to another case, not a whole one');
  const draft = new GridDraft(header.number('SBASE', 100), header.line, findings);
  skipTitles(lines);
  const revision = revisionOf(header, lines, findings);
  if (revision >= 34) skipSystemWideData(lines);

  const raw: RawCase = {
    draft,
    revision,
    layouts: layoutsOf(revision),
    lines,
    tables: new Map(),
    tableUses: [],
  };
  const records: RawSource['records'] = {};
  readSections(sectionsOf(revision), raw, records);
  attachCorrectionTables(raw);
  const injections = structuredClone(draft.grid.fixedInjections);
  // The records of revision 23 are too unlike any that are written.
  if (revision !== REVISION_23)
    draft.grid.rawSource = {
      revision: Math.min(revision, NEWEST_FORM),
      header: header.fields,
      records,
      injections,
      tables: Object.fromEntries(raw.tables),
    };
  checkRest(revision, raw);
  if (!draft.grid.generators.some(({ inService }) => inService)) feedSwingBuses(draft);
  return draft.grid;
}

/** Solver options, each after a keyword. Some writers leave the section out, closing `0` and all. */
function skipSystemWideData(lines: RawLines): void {
  while (/^[a-z]{2}/i.test(lines.peek()?.fields[0] ?? '')) lines.next();
  if (lines.peek()?.startsWith('0')) lines.next();
}

/** `Q` may end the data anywhere. A file that just stops may have been cut short. */
function readSections(sections: Section[], raw: RawCase, kept: RawSource['records']): void {
  const { lines, draft } = raw;
  const indexOf = (name: string) => sections.findIndex((section) => section.name === name);
  for (const [index, section] of sections.entries()) {
    if (!lines.peek() && index > Math.max(indexOf('branch'), indexOf('transformer'))) {
      if (index <= indexOf('switched shunt'))
        draft.findings.warn(
          `the file stops before its ${section.name} data without a closing Q; the rest is taken as empty`,
        );
      return;
    }
    for (let count = 0; ; count++) {
      if (lines.peek()?.startsWith('Q') && lines.peek()?.fields.length === 1) return;
      const record = lines.next() ?? lines.refuse(`the file ends within its ${section.name} data`);
      // Some writers list a zone or an owner with the number 0.
      if (!section.read && /^0\s*,\s*'/.test(record.source)) continue;
      // Rows of a correction table may start with 0 too.
      if (record.startsWith('0') && (section.name !== 'impedance correction' || record.fields.length === 1)) {
        if (count > 0) checkLabel(record, section);
        break;
      }
      section.read?.(record, raw);
      kept[section.name] ??= [];
      kept[section.name].push(lines.taken);
    }
  }
}

/** Sections are told apart by position only. One too few or too many would shift records into the wrong one. */
function checkLabel(closing: RawRecord, section: Section): void {
  const label = /^\/\s*end (?:of )?(.*)/.exec(closing.comment.toLowerCase())?.[1] ?? '';
  if (section.label.test(label)) return;
  const named = ALL_SECTIONS.find((other) => other.label.test(label));
  if (named && named.name !== section.name && (named.read || section.read))
    closing.refuse(
      `this line closes the ${named.name} data, but by their place the records above are ${section.name} data; a section is missing, or REV is wrong`,
    );
}

function checkRest(revision: number, { lines, draft }: RawCase): void {
  while (lines.peek()?.startsWith('0')) lines.next();
  const record = lines.peek();
  if (!record || record.startsWith('Q')) return;
  if (revision < 34) record.refuse(`data follow the last section of revision ${revision}`);
  draft.findings.warn(SUBSTATIONS_LEFT_OUT, record.line);
}

/** PSS/E solves a case whose machines are all off, with the swing bus as the source. */
function feedSwingBuses(draft: GridDraft): void {
  for (const bus of draft.grid.buses.filter(({ type }) => type === 'slack')) {
    draft.addGenerator(idleSource(bus, 'swing', Infinity, Infinity, draft), undefined);
    draft.findings.count('no generator is in service, so swing buses get a source without limits', bus.id);
  }
}
