import { isDeepStrictEqual } from 'node:util';
import type { Grid } from '../../grid.js';
import type { Findings } from '../../reading/findings.js';
import { pinFixedQ } from '../../writing/fixed-q.js';
import { oneLine } from '../../writing/values.js';
import type { WriteOptions, WrittenGrid } from '../../writing/written-grid.js';
import { writeBuses, writeGenerators } from './buses.js';
import {
  writeAreas,
  writeFacts,
  writeMultiTerminalDc,
  writeOwners,
  writeTransfers,
  writeTwoTerminalDc,
  writeVscDc,
  writeZones,
} from './carried-sections.js';
import { CorrectionTables } from './correction-tables.js';
import { writeLines, writeSwitchingDevices } from './lines.js';
import { writeLoads } from './loads.js';
import { rawNames } from './raw-names.js';
import type { RawWriting, SectionWriter } from './raw-writing.js';
import { formatsOf } from './record-formats.js';
import { writeFixedShunts, writeSwitchedShunts } from './shunts.js';
import { SourceRecords } from './source-records.js';
import { findStars } from './stars.js';
import { writeTransformers } from './transformers.js';

const MAX_TITLE_LENGTH = 60;
const empty: SectionWriter = () => [];

/** In their order, as PSS/E calls them, with the first revision that has each. */
const SECTIONS: [label: string, write: SectionWriter, since?: number][] = [
  ['SYSTEM-WIDE', empty, 34],
  ['BUS', writeBuses],
  ['LOAD', writeLoads],
  ['FIXED SHUNT', writeFixedShunts],
  ['GENERATOR', writeGenerators],
  ['BRANCH', writeLines],
  ['SYSTEM SWITCHING DEVICE', writeSwitchingDevices, 34],
  ['TRANSFORMER', writeTransformers],
  ['AREA', writeAreas],
  ['TWO-TERMINAL DC', writeTwoTerminalDc],
  ['VSC DC LINE', writeVscDc],
  ['IMPEDANCE CORRECTION', ({ tables }) => tables.lines()],
  ['MULTI-TERMINAL DC', writeMultiTerminalDc],
  ['MULTI-SECTION LINE', empty],
  ['ZONE', writeZones],
  ['INTER-AREA TRANSFER', writeTransfers],
  ['OWNER', writeOwners],
  ['FACTS DEVICE', writeFacts],
  ['SWITCHED SHUNT', writeSwitchedShunts],
  ['GNE', empty],
  ['INDUCTION MACHINE', empty],
  ['SUBSTATION', empty, 34],
];

export function formatRaw(
  grid: Grid,
  revision: 33 | 35,
  { title = [], isSolved = false }: WriteOptions,
  findings: Findings,
): Omit<WrittenGrid, 'warnings'> {
  // A source's machines have a mode that says so.
  if (isSolved || !grid.rawSource) pinFixedQ(grid);
  const stars = findStars(grid);
  const starBuses = new Set(stars.map(({ bus }) => bus));
  const keepsDevices = !isSolved && hasSourceInjections(grid);
  const raw: RawWriting = {
    grid,
    buses: grid.buses.filter((bus) => !starBuses.has(bus)),
    stars,
    revision,
    formats: formatsOf(revision),
    source: new SourceRecords(grid.rawSource),
    names: rawNames(grid, stars, keepsDevices, findings),
    tables: new CorrectionTables(grid.rawSource?.tables, revision, findings),
    findings,
    isSolved,
    keepsDevices,
  };
  noteWhatIsLeftOut(raw);
  const sections = SECTIONS.filter(([, , since = 0]) => revision >= since);
  const lines = [
    raw.formats.header.write({ ...raw.source.header, IC: 0, SBASE: grid.baseMva, REV: revision }),
    // A title that starts with "@!" would be a comment, and the first bus would take its place.
    ...[0, 1].map((line) =>
      oneLine(title[line] ?? '')
        .replace(/^@/, '_')
        .slice(0, MAX_TITLE_LENGTH),
    ),
    ...sections.flatMap(([label, write], k) => {
      const next = sections[k + 1] ? `, BEGIN ${sections[k + 1][0]} DATA` : '';
      return [...write(raw), `0 / END OF ${label} DATA${next}`];
    }),
    'Q',
  ];
  return { text: `${lines.join('\n')}\n`, names: raw.names };
}

/** Whether the source's records would give the grid's injections again. A DC line to an isolated bus would give none. */
function hasSourceInjections({ buses, fixedInjections, rawSource }: Grid): boolean {
  const isolated = new Set(buses.filter(({ type }) => type === 'isolated').map(({ id }) => id));
  const hasDcLines = Object.keys(rawSource?.records ?? {}).some((section) => section.endsWith(' DC'));
  if (hasDcLines && fixedInjections.some(({ bus }) => isolated.has(bus))) return false;
  return isDeepStrictEqual(fixedInjections, rawSource?.injections);
}

function noteWhatIsLeftOut({ grid, isSolved, findings }: RawWriting): void {
  const { generators, branches, rawSource } = grid;
  if (rawSource?.records['multi-section line']) findings.warn('groupings of lines are left out');
  if (rawSource?.records['induction machine'])
    findings.warn("induction machines become part of their bus's load");
  // The rest matters only to an optimisation.
  if (isSolved) return;
  if (generators.some(({ cost }) => cost)) findings.warn('RAW has no costs, so they are left out');
  if (branches.some(({ angleMinDeg, angleMaxDeg }) => angleMinDeg > -Infinity || angleMaxDeg < Infinity))
    findings.warn('RAW has no limits of angle differences, so they are left out');
}
