import { MODEL_SETTINGS } from '../settings.js';
import { type KeyPath, valueAt } from './key-path.js';
import type { Reading } from './reading.js';
import type { StudyDocument } from './schema.js';

/** The keys that are shares or in p.u., each with the value from which it can only be a percentage. */
function suspectKeys({ capability, renewables, load }: StudyDocument): [KeyPath, number][] {
  const { perUnit, growth, reserve, voltageStep } = MODEL_SETTINGS.percentagesFrom;
  const inEach = (list: unknown[] | undefined, path: (index: number) => KeyPath, keys: string[]) =>
    (list ?? []).flatMap((_, index) =>
      keys.map((key): [KeyPath, number] => [[...path(index), key], perUnit]),
    );
  return [
    // A large scale may make up for a profile of small values, such as shares of the year's energy.
    [['load', 'scale'], load?.profile ? Infinity : perUnit],
    [['load', 'growth'], growth],
    [['dispatch', 'commitment', 'reserve'], reserve],
    [['limits', 'branchCurrent', 'scale'], 5 * perUnit],
    [['limits', 'voltageDeviation'], voltageStep],
    [['limits', 'loadMargin'], growth],
    [['limits', 'switchingStep'], voltageStep],
    [['controls', 'setPointRange'], voltageStep],
    [['controls', 'correctiveRange', 'tap'], voltageStep],
    ...inEach(capability?.generators, (index) => ['capability', 'generators', index], [
      'reactance',
      'maxFieldVoltage',
      'maxStatorCurrent',
    ]),
    ...inEach(renewables, (index) => ['renewables', index, 'converter'], ['r', 'x', 'maxCurrent']),
  ];
}

export function warnOfPercentages(reading: Reading, document: StudyDocument): void {
  for (const [path, least] of suspectKeys(document)) {
    const value = valueAt(document, path);
    if (typeof value === 'number' && value >= least)
      reading.warn(
        path,
        `${value} is read as ${100 * value} %; for ${value} %, write ${Number((value / 100).toPrecision(12))}`,
      );
  }
}
