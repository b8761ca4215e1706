import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { type Grid, InputError, readGrid, starterStudy, writeFileAtomically } from '@var/model';
import type { Command } from 'commander';
import { EXAMPLE_FOLDER } from '../bundle.js';
import { addOutputOptions, examples, nonEmpty, type OutputOptions, progressOption } from '../options.js';
import { refuseToReplaceInput } from '../out-file.js';
import { findOutageList, whyUnusable } from '../outage-list.js';
import { summariseNextSteps } from '../summaries/next-steps.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends OutputOptions {
  out?: string;
  example?: string | true;
  force?: boolean;
}

/** The path of a study, and the content of each file that it brings, by path. */
interface Starter {
  study: string;
  files: Map<string, string | Uint8Array>;
  /** The outage list that the study uses. */
  contingencyFile?: string;
}

const STUDY_FILE = 'study.yaml';

export function define(command: Command): void {
  command
    .description('Write a commented study of your grid that runs as it is, or copy the example.')
    .argument('[grid]', 'a MATPOWER .m or PSS/E .raw file, or a CGMES zip or folder', nonEmpty)
    .option('-o, --out <file>', `the study to write (default: ${STUDY_FILE})`, nonEmpty)
    .option('--example [dir]', 'copy the example to this folder (default: the current one)', nonEmpty)
    .option('--force', 'replace files that exist')
    .addOption(progressOption());
  addOutputOptions(command)
    .addHelpText('after', examples('var init grid.raw --out winter.yaml', 'var init --example demo'))
    .action(run);
}

async function run(gridPath: string | undefined, options: Options, command: Command): Promise<void> {
  const { example, out } = options;
  if ((gridPath === undefined) === (example === undefined))
    command.error('error: give either a grid file or --example');
  if (example !== undefined && out !== undefined)
    command.error('error: --out is for a grid; the folder of the example goes after --example');
  const { study, files, contingencyFile } =
    gridPath === undefined
      ? exampleIn(typeof example === 'string' ? example : '.')
      : await starterFor(gridPath, out);

  const paths = [...files.keys()];
  const taken = options.force ? [] : paths.filter((path) => existsSync(path));
  if (taken.length > 0)
    throw new InputError(taken.map((file) => ({ file, message: 'exists already; --force replaces it' })));
  for (const [path, content] of files) await writeFileAtomically(path, content);
  printResult(options, { study, files: paths, contingencyFile }, () =>
    summariseNextSteps(study, paths, contingencyFile),
  );
}

function exampleIn(folder: string): Starter {
  const names = readdirSync(EXAMPLE_FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(EXAMPLE_FOLDER, name)).isFile(),
  );
  return {
    study: join(folder, STUDY_FILE),
    files: new Map(names.map((name) => [join(folder, name), readFileSync(join(EXAMPLE_FOLDER, name))])),
  };
}

async function starterFor(gridPath: string, study = STUDY_FILE): Promise<Starter> {
  const { grid, warnings } = await readGrid(gridPath);
  messages.warnings(warnings);
  refuseToReplaceInput(study, gridPath, 'grid');
  const list = await usableOutageList(grid, gridPath, study);
  const contingencyFile = list && referenceFrom(study, list);
  const text = starterStudy(grid, referenceFrom(study, gridPath), { contingencyFile });
  return { study, files: new Map([[study, text]]), contingencyFile: list };
}

async function usableOutageList(grid: Grid, gridPath: string, study: string): Promise<string | undefined> {
  const file = findOutageList(gridPath);
  if (file === undefined) return undefined;
  refuseToReplaceInput(study, file, 'outage list');
  const cause = await whyUnusable(file, grid, gridPath);
  if (cause === undefined) return file;
  messages.warnings([{ file, message: `is left out, since the study does not load with it: ${cause}` }]);
  return undefined;
}

function referenceFrom(study: string, path: string): string {
  const fromStudy = relative(dirname(study), path);
  // A file that lies elsewhere and was named in full stays so, and the study can then be moved.
  return (isAbsolute(path) && fromStudy.startsWith('..') ? path : fromStudy).replaceAll(sep, '/') || '.';
}
