import { type Fault, InputError } from '@var/model';
import { mean } from 'simple-statistics';
import { withoutGaps } from './arima/model.js';
import { counted, type History, hourOfDay } from './history/history.js';
import { SETTINGS } from './settings.js';

export type PlantType = 'wind' | 'solar';

/** Refuses a history that cannot be modelled, and finds its type unless that is `stated`. */
export function inspectHistory(history: History, stated?: PlantType): { type: PlantType; warnings: Fault[] } {
  const { file, factors } = history;
  const refusal = (message: string) => new InputError({ file, message });
  const known = withoutGaps(factors);
  if (known.length < SETTINGS.history.minHours)
    throw refusal(
      `is too short: it has ${counted(known.length, 'hour')}, and needs at least ${SETTINGS.history.minHours}`,
    );
  if (known.some((factor) => factor < 0 || factor > 1))
    throw refusal('has factors that are not between 0 and 1');
  if (known.every((factor) => factor === known[0]))
    throw refusal(`is constant: every factor is ${known[0]}, so there is nothing to fit`);

  const byHour = Array.from({ length: 24 }, (): number[] => []);
  for (const [index, factor] of factors.entries())
    if (!Number.isNaN(factor)) byHour[hourOfDay(history, index)].push(factor);
  const absent = byHour.findIndex((values) => values.length === 0);
  if (absent >= 0)
    throw refusal(
      `has no value at ${absent}:00 on any day; if the plant produces nothing then, add rows with factor 0`,
    );
  if (byHour.every((values) => values.every((factor) => factor === values[0])))
    throw refusal(
      'has the same factors on every day, so there is nothing to fit; use that day as the profile',
    );

  const means = byHour.map((values) => mean(values));
  const best = Math.max(...means);
  const seen =
    means.filter((value) => value < SETTINGS.history.darkShare * best).length >= 2 ? 'solar' : 'wind';
  const type = stated ?? seen;
  const messages = [
    known.length < 24 * SETTINGS.history.fewDays &&
      `covers only ${Math.floor(known.length / 24)} days; scenarios cannot show weather that the history lacks`,
    type !== seen &&
      (seen === 'solar'
        ? 'is dark every night, like solar, but the type is wind'
        : 'is not dark at night, but the type is solar'),
    seen === 'solar' &&
      Math.abs(means.indexOf(best) - 12) > 4 &&
      `peaks at ${means.indexOf(best)}:00; its clock may not be the local one of the load profile`,
  ];
  return { type, warnings: messages.flatMap((message) => (message ? [{ file, message }] : [])) };
}
