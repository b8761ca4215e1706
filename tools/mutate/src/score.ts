import { relative } from 'node:path';
import type { MutantResult } from '@stryker-mutator/api/core';

/** Each mutant that the tests miss, then the share that they catch. A mutant that hangs them is caught. */
export function scoreLines(name: string, results: MutantResult[]): string[] {
  const caught = results.filter(({ status }) => status === 'Killed' || status === 'Timeout').length;
  const missed = results
    .filter(({ status }) => status === 'Survived' || status === 'NoCoverage')
    .sort((a, b) => a.fileName.localeCompare(b.fileName) || a.location.start.line - b.location.start.line);
  const tried = caught + missed.length;
  const score = tried === 0 ? 'no score' : `${((100 * caught) / tried).toFixed(1)} % killed`;
  return [
    ...missed.map(({ fileName, location: { start }, status, mutatorName, replacement }) => {
      const place = `${relative('.', fileName)}:${start.line}:${start.column}`;
      const fate = status === 'Survived' ? 'survived' : 'not covered';
      return `${place} ${fate}: ${mutatorName} → ${replacement.replace(/\s+/g, ' ')}`;
    }),
    `${name}: ${score}, ${caught} of ${tried} tried; it has ${results.length} mutants`,
  ];
}
