import {
  extensionOf,
  formatContingencyFile,
  formatGrid,
  type Grid,
  type GridFormat,
  rawFormatFor,
  type WrittenNames,
} from '@var/grid';
import type { PlanFiles, Study, TupleLabel } from '@var/model';
import type { Progress } from '@var/planner';
import { TupleFlow } from '@var/powerflow';
import { Wording } from '@var/report/words';
import { type Fault, formatCsv, InputError, listed } from '@var/text';
import { SETTINGS } from '../settings.js';
import { chooseTuples, type Tuple, type TupleChoice } from './choose-tuples.js';
import { fileStems } from './file-stems.js';
import { outagesOf, unlistedOutages } from './outage-list.js';
import { readBack } from './read-back.js';
import { solveTuple } from './solve-tuple.js';
import { solvedGrid } from './solved-grid.js';

export interface ExportOptions extends TupleChoice {
  /** By default MATPOWER, and the revision of RAW that suits the grid file. */
  formats?: GridFormat[];
  /** Takes only the first so many of the chosen tuples. */
  most?: number;
  onProgress?(progress: Progress): void;
  /** Takes each file as soon as it is made, so that many cases need not fit in memory. */
  write(name: string, text: string): void | Promise<void>;
}

export interface ExportedCase extends TupleLabel {
  files: string[];
  /** Whether it exceeds no limit that the study enforces. */
  secure: boolean;
  /** In p.u.: how far a plain power flow of its files lies from the tuple's voltages, at most. */
  readBackError: number;
}

export interface CaseExport {
  cases: ExportedCase[];
  /** Chosen tuples whose power flow diverges. They have no files. */
  unsolved: TupleLabel[];
  /** All that was written: the cases, their outage list and their index. */
  files: string[];
  /** What a format cannot hold, once for each kind. */
  warnings: Fault[];
}

const INDEX_FILE = 'cases.csv';

/** Writes tuples of a plan as solved cases. `grid` is that of the study's source. */
export async function exportCases(
  grid: Grid,
  stored: PlanFiles,
  options: ExportOptions,
): Promise<CaseExport> {
  const { study, plan } = stored;
  if (stored.settings.length === 0)
    throw new InputError({
      message: `the plan is ${plan.status}: it has no settings, and so no solved cases`,
    });
  const formats = [...new Set(options.formats ?? ['matpower' as const, rawFormatFor(grid)])];
  const tuples = chooseTuples(study, plan, options).slice(0, options.most);
  const labels = tuples.map((tuple) => labelOf(study, tuple));
  const stems = fileStems(labels);
  const result: CaseExport = { cases: [], unsolved: [], files: [], warnings: [] };
  const write = (name: string, text: string) => {
    result.files.push(name);
    return options.write(name, text);
  };

  const pointsFrom = (first: number) => new Set(tuples.slice(first).map(({ point }) => point)).size;
  const flow = new TupleFlow(study);
  const [namesByFormat, warnings] = [new Map<GridFormat, WrittenNames>(), new Map<string, Fault>()];
  for (const [k, tuple] of tuples.entries()) {
    const [total, open] = [pointsFrom(0), pointsFrom(k)];
    options.onProgress?.({ phase: 'Solved cases', done: total - open, total, stage: study.stage });
    const solved = solveTuple(flow, stored, tuple);
    if (!solved) {
      result.unsolved.push(labels[k]);
      continue;
    }
    const secure = !flow.violatedLimits().some((limit) => flow.limits[limit].enforced);
    const exported: ExportedCase = { ...labels[k], files: [], secure, readBackError: 0 };
    const [content, title] = [solvedGrid(grid, solved), titleOf(stored, labels[k])];
    for (const format of formats) {
      const fileName = stems[k] + suffixOf(format, formats);
      const written = formatGrid(content, format, { fileName, title, isSolved: true });
      exported.readBackError = Math.max(exported.readBackError, checked(written, fileName, solved));
      await write(fileName, written.text);
      exported.files.push(fileName);
      if (!namesByFormat.has(format)) namesByFormat.set(format, written.names);
      for (const warning of written.warnings) {
        const kind = `${format} ${warning.message.replace(/ \(\d+ in all.*/s, '')}`;
        if (!warnings.has(kind)) warnings.set(kind, warning);
      }
    }
    result.cases.push(exported);
  }
  for (const [name, text] of outageLists(study, namesByFormat)) await write(name, text);
  const unlisted = unlistedOutages(stored);
  if (unlisted.length > 0) {
    const message = `leaves out the contingencies of shunts, loads, redispatch and new assets; export their solved cases by name: ${listed(unlisted)}`;
    warnings.set('unlisted', { file: 'outages.con', message });
  }
  if (result.cases.length > 0) await write(INDEX_FILE, await indexOf(result.cases));
  return { ...result, warnings: [...warnings.values()] };
}

function labelOf({ points, states }: Study, { point, state }: Tuple): TupleLabel {
  return { scenario: points[point].scenario, period: points[point].period, contingency: states[state].name };
}

/** Two revisions of RAW need two names. */
function suffixOf(format: GridFormat, all: GridFormat[]): string {
  const isShared = all.some((other) => other !== format && extensionOf(other) === extensionOf(format));
  return (isShared ? `_${format}` : '') + extensionOf(format);
}

function titleOf({ study, plan }: PlanFiles, { scenario, period, contingency }: TupleLabel): string[] {
  const words = new Wording(study, plan.assets);
  return [
    [study.name, study.stage].filter(Boolean).join(', stage '),
    `scenario ${scenario}, period ${period}, ${contingency ? `outage ${contingency}` : 'normal operation'}`,
    ...plan.assets.map((asset) => `New: ${asset.sizeMvar.toFixed(2)} Mvar ${words.site(asset)}`),
  ];
}

function checked(...writtenCase: Parameters<typeof readBack>): number {
  const error = readBack(...writtenCase);
  if (error <= SETTINGS.voltageTolerance) return error;
  throw new Error(`${writtenCase[1]} would solve to voltages ${error} p.u. from those of its tuple`);
}

/** One list, unless MATPOWER's counted circuits and units differ from RAW's ids. */
function outageLists(study: Study, namesByFormat: Map<GridFormat, WrittenNames>): [string, string][] {
  const outages = outagesOf(study);
  if (outages.length === 0) return [];
  const rawFirst = [...namesByFormat].sort(([a], [b]) => b.localeCompare(a));
  const texts = new Set(rawFirst.map(([, names]) => formatContingencyFile(outages, names)));
  return [...texts].map((text, k) => [k === 0 ? 'outages.con' : 'outages_matpower.con', text]);
}

function indexOf(cases: ExportedCase[]): Promise<string> {
  const rows = cases.flatMap(({ files, scenario, period, contingency, secure }) =>
    files.map((file) => [file, scenario, period, contingency, secure ? 'yes' : 'no']),
  );
  return formatCsv([['file', 'scenario', 'period', 'contingency', 'secure'], ...rows]);
}
