import { basename, extname } from 'node:path';
import { extensionOf, formatGrid, GRID_FORMATS, type GridFormat, rawFormatFor } from '@var/grid';
import { buildNetwork, InputError, readGrid, writeFileAtomically } from '@var/model';
import { type Command, Option } from 'commander';
import { addOutputOptions, examples, nonEmpty, type OutputOptions } from '../options.js';
import { refuseToReplaceInput } from '../out-file.js';
import { count } from '../summaries/numbers.js';
import { messages } from '../terminal/messages.js';
import { printResult } from '../terminal/result.js';

interface Options extends OutputOptions {
  format?: GridFormat;
}

export function define(command: Command): void {
  command
    .description('Write a grid as a MATPOWER or PSS/E file with the same power flow.')
    .argument('<in>', 'a grid file of any format that var reads', nonEmpty)
    .argument('<out>', 'the .m or .raw file to write', nonEmpty)
    .addOption(new Option('--format <name>', '(default: by the extension of <out>)').choices(GRID_FORMATS));
  addOutputOptions(command)
    .addHelpText(
      'after',
      examples('var convert grid.raw grid.m', 'var convert grid.m grid.raw --format raw35'),
    )
    .action(run);
}

async function run(input: string, file: string, options: Options): Promise<void> {
  const extension = extname(file).toLowerCase();
  checkExtension(file, extension, options.format);
  const { grid, warnings } = await readGrid(input);
  refuseToReplaceInput(file, input, 'grid file', 'name');
  // For its refusals, which then name the file that is at fault.
  buildNetwork(grid, { fileName: input });
  const format = options.format ?? (extension === '.m' ? 'matpower' : rawFormatFor(grid));
  const written = formatGrid(grid, format, {
    fileName: file,
    title: [`Converted by var from ${basename(input)}`],
  });
  await writeFileAtomically(file, written.text);
  messages.warnings([...warnings, ...written.warnings]);
  const [buses, generators, branches] = [grid.buses.length, grid.generators.length, grid.branches.length];
  printResult(options, { file, format, buses, generators, branches, warnings: written.warnings }, () => [
    [
      `Wrote ${file} as ${format}: ${count(buses, 'bus', 'buses')}, ${count(generators, 'generator')} and ${count(branches, 'branch', 'branches')}.`,
    ],
  ]);
}

function checkExtension(file: string, extension: string, format: GridFormat | undefined): void {
  const isKnown = GRID_FORMATS.some((one) => extensionOf(one) === extension);
  if (!format && !isKnown)
    throw new InputError({
      file,
      message: 'has no extension that tells its format: use .m or .raw, or --format',
    });
  if (format && isKnown && extensionOf(format) !== extension)
    throw new InputError({
      file,
      message: `would be misread: a file in ${format} ends in ${extensionOf(format)}`,
    });
}
