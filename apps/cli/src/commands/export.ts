import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Archive, type CaseExport, exportCases, planWorkbook } from '@var/export';
import { GRID_FORMATS, type Grid, type GridFormat } from '@var/grid';
import {
  type KeyValue,
  readPlanFiles,
  type StudySource,
  WORKBOOK_FILE,
  writeFileAtomically,
} from '@var/model';
import { type Command, InvalidArgumentError } from 'commander';
import { EXIT } from '../exit-status.js';
import { openStudy } from '../inputs.js';
import { setOption } from '../key-option.js';
import {
  addOutputOptions,
  examples,
  nonEmpty,
  type OutputOptions,
  progressOption,
  rootOption,
  stageOption,
  studyArgument,
} from '../options.js';
import { refuseToReplaceInput } from '../out-file.js';
import { summariseExport } from '../summaries/export.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends OutputOptions {
  out: string;
  format?: GridFormat[];
  scenario?: string[];
  period?: string[];
  contingency?: string[];
  xlsx?: boolean;
  cases: boolean;
  stage?: string;
  set?: KeyValue;
  root?: string;
}

const NO_CASES: CaseExport = { cases: [], unsolved: [], files: [], warnings: [] };

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

function formats(list: string, earlier: GridFormat[] = []): GridFormat[] {
  const named = list.split(',').map((name) => GRID_FORMATS.find((format) => format === name.trim()));
  if (named.includes(undefined))
    throw new InvalidArgumentError(`The formats are ${GRID_FORMATS.join(', ')}.`);
  return [...earlier, ...(named as GridFormat[])];
}

export function define(command: Command): void {
  command
    .description(
      'Write tuples of a stored plan as solved cases, with the outage list. By default, those that bind.',
    )
    .addArgument(studyArgument())
    .argument('<dir>', 'the folder with plan.json and settings.csv')
    .requiredOption('-o, --out <folder>', 'the folder for the cases, or a .zip to hold them', nonEmpty)
    .option(
      '--format <list>',
      `${GRID_FORMATS.join(', ')} (default: matpower and one of the others)`,
      formats,
    )
    .option('--scenario <list>', 'these scenarios', repeated)
    .option('--period <list>', 'these periods: labels and ranges, such as 1-24,100', repeated)
    .option('--contingency <name>', 'this contingency, or "normal", or "all"; it may be repeated', repeated)
    .option('--xlsx', `write ${WORKBOOK_FILE} too`)
    .option('--no-cases', `write only ${WORKBOOK_FILE}`)
    .addOption(stageOption("the stage of the transition (default: the plan's)"))
    .addOption(setOption())
    .addOption(rootOption())
    .addOption(progressOption());
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples(
        'var export study.yaml result --out cases',
        'var export study.yaml result --out cases --format raw35 --contingency normal',
        'var export study.yaml result --out cases.zip --scenario 2 --period 18 --contingency 14-20-1',
      ),
    )
    .action(run);
}

async function run(studyPath: string, folder: string, options: Options): Promise<void> {
  const { out, stage } = options;
  const source = await openStudy(studyPath, options);
  const stored = await readPlanFiles(folder, source, { stage });
  messages.warnings(stored.warnings);
  const archive = /\.zip$/i.test(out) ? new Archive() : undefined;
  const writeFile = fileWriter(studyPath, source);
  const write =
    archive?.add ?? ((name: string, data: string | Uint8Array) => writeFile(join(out, name), data));

  const result = options.cases
    ? await exportCases(source.grid as Grid, stored, {
        formats: options.format,
        scenarios: options.scenario,
        periods: options.period,
        contingencies: options.contingency,
        write,
        onProgress: messages.progress,
      })
    : NO_CASES;
  const files = [...result.files];
  if (options.xlsx || !options.cases) {
    await write(WORKBOOK_FILE, await planWorkbook(stored));
    files.push(WORKBOOK_FILE);
  }
  if (archive && files.length > 0) await writeFile(out, archive.bytes());
  messages.warnings(result.warnings);
  printResult(options, { ...result, files }, () => summariseExport({ ...result, files }, out));
  process.exitCode = result.unsolved.length > 0 ? EXIT.failed : EXIT.done;
}

/** The study's own outage list or grid may well bear the name of a file that is written. */
function fileWriter(studyPath: string, { inputs }: StudySource) {
  const paths = inputs.map(({ file }) => resolve(dirname(studyPath), file)).filter(existsSync);
  return (path: string, data: string | Uint8Array) => {
    for (const input of paths) refuseToReplaceInput(path, input, "study's input");
    return writeFileAtomically(path, data);
  };
}
