import { dirname, join } from 'node:path';
import type { Paragraph } from '../terminal/result.js';
import { count } from './numbers.js';

/** A path that can be pasted into a shell. */
function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./:@+,=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function summariseNextSteps(study: string, files: string[], contingencyFile?: string): Paragraph[] {
  const [path, out] = [study, join(dirname(study), 'out')].map(shellWord);
  const others = files.length > 1 ? ` and ${count(files.length - 1, 'file')} beside it` : '';
  return [
    [
      `Wrote ${study}${others}. Its comments explain each setting.`,
      ...(contingencyFile
        ? [`Its outages are those of ${contingencyFile}, which lies beside the grid.`]
        : []),
    ],
    [
      'Next:',
      `  var validate ${path}   # after each edit`,
      `  var assess ${path}     # the violations of the grid as it stands`,
      `  var plan ${path} --out ${out}`,
    ],
  ];
}
