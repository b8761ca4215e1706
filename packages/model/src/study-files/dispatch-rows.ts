import { counted, listed, quote } from '@var/text';
import type { OperatingPoint, Renewable } from '../study.js';
import { matchLabels } from './labels.js';
import type { Reading } from './reading.js';

export type Imposed = OperatingPoint['imposedP'];

export interface DispatchFile {
  file: string;
  scenarios: string[];
  periods: string[];
  /** The rows for a scenario and a period, by the places of the labels; -1 stands for a row that has none. */
  rows: Map<string, Imposed>;
  /** Units that are out of service in the grid file, each with its output by the same places. */
  plants?: { plant: Renewable; outputAt(scenario: number, period: number): number }[];
  /** A table of whole hours: the study has only the periods that it has. */
  setsPeriods?: boolean;
}

export const dispatchKey = (scenario: number, period: number) => `${scenario} ${period}`;

/** Rows whose label the study does not have apply nowhere, which is seldom meant. */
export function checkDispatchLabels(
  reading: Reading,
  dispatch: DispatchFile,
  kind: 'scenario' | 'period',
  known: string[],
): void {
  const { file, [`${kind}s` as const]: labels } = dispatch;
  const matches = matchLabels(labels, known);
  const unknown = labels.filter((_, index) => matches[index] < 0).map(quote);
  if (unknown.length === 0) return;
  const message = `has rows for ${counted(unknown.length, kind)} that the profiles lack: ${listed(unknown)}`;
  // Where some of the profiles' labels have no rows either, these are likely the same ones, misspelt.
  if (labels.length - unknown.length < known.length)
    reading.add([{ file, message: `${message}; they have ${listed(known.map(quote))}` }]);
  else reading.warnings.push({ file, message });
}

/** The imposed outputs by the places of a point's labels. The more specific row wins. */
export function imposedLookup({ rows, ...labels }: DispatchFile, scenarios: string[], periods: string[]) {
  const [scenarioAt, periodAt] = [
    matchLabels(scenarios, labels.scenarios),
    matchLabels(periods, labels.periods),
  ];
  const shared = new Map<string, Imposed>();
  return (scenario: number, period: number): Imposed => {
    const [s, p] = [scenarioAt[scenario], periodAt[period]];
    let imposed = shared.get(dispatchKey(s, p));
    if (!imposed) {
      const keys = new Set([dispatchKey(-1, -1), dispatchKey(s, -1), dispatchKey(-1, p), dispatchKey(s, p)]);
      const applying = [...keys].flatMap((key) => rows.get(key) ?? []);
      imposed = [...new Map(applying.map((row) => [row.generator, row])).values()];
      shared.set(dispatchKey(s, p), imposed);
    }
    return imposed;
  };
}

/** The outputs of its plants by the places of a point's labels; 0 where it has no row. */
export function plantLookup(
  { plants = [], ...labels }: DispatchFile,
  scenarios: string[],
  periods: string[],
) {
  const [scenarioAt, periodAt] = [
    matchLabels(scenarios, labels.scenarios),
    matchLabels(periods, labels.periods),
  ];
  return (scenario: number, period: number) =>
    plants.map(({ outputAt }) => outputAt(scenarioAt[scenario], periodAt[period]));
}

/** The study's own plants, then the dispatch file's. Settings name a plant, so no two may share a name. */
export function withDispatchedPlants(
  reading: Reading,
  own: Renewable[],
  dispatch?: DispatchFile,
): Renewable[] {
  const added = (dispatch?.plants ?? []).map(({ plant }) => plant);
  for (const [index, { name }] of own.entries())
    if (added.some((plant) => plant.name === name))
      reading.fail(
        ['renewables', index, 'name'],
        `${quote(name)} has a column in the dispatch file too, and would inject twice`,
      );
  return [...own, ...added];
}
