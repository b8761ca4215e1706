import type { Fault } from '@var/text';
import type { Grid } from './grid.js';
import { parseMatpower } from './matpower/parse-matpower.js';
import { parseRaw } from './psse/parse-raw.js';
import { parseRawx } from './psse/rawx/parse-rawx.js';
import { Findings } from './reading/findings.js';
import { plainLines } from './reading/text-lines.js';

const OTHER_FORMATS = new Map([
  ['mat', 'a binary MATLAB file; save the case as .m with savecase'],
  ['sav', 'a binary PSS/E case; export it as .raw'],
]);

const PARSERS = new Map([
  ['m', parseMatpower],
  ['raw', parseRaw],
  ['rawx', parseRawx],
]);

/** Reads a MATPOWER `.m` or PSS/E `.raw` or `.rawx` file, told apart by extension or else by content. */
export function parseGrid(text: string, fileName: string): { grid: Grid; warnings: Fault[] } {
  const findings = new Findings(fileName);
  const extension = fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase();
  if (OTHER_FORMATS.has(extension)) findings.refuse(`this is ${OTHER_FORMATS.get(extension)}`);
  const source = plainLines(text);
  if (source.trim() === '') findings.refuse('the file is empty');
  const parse = PARSERS.get(extension) ?? parserByContent(source, findings);
  const grid = parse(source, findings);
  if (grid.buses.length === 0) findings.refuse('the grid has no buses');
  return { grid, warnings: findings.warnings };
}

function parserByContent(source: string, findings: Findings): typeof parseRaw {
  if (/^(@!|[01][\s,/])/.test(source.trimStart())) return parseRaw;
  if (source.trimStart().startsWith('{') && source.includes('"network"')) return parseRawx;
  if (source.includes('baseMVA')) return parseMatpower;
  return findings.refuse('this is neither a MATPOWER case (.m) nor a PSS/E case (.raw)');
}
