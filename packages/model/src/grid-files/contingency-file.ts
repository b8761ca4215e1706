import type { Fault } from '../input-error.js';
import { Findings } from './findings.js';

export interface ListedContingency {
  name: string;
  line: number;
  branches: string[];
  generators: string[];
}

export function parseContingencyFile(
  _text: string,
  fileName: string,
): { contingencies: ListedContingency[]; warnings: Fault[] } {
  return new Findings(fileName).refuse('contingency files are not read yet');
}
