import { InputError } from '@var/model';

export const maxSeed = 2 ** 32 - 1;

/** Names every option that is not a whole number in its range. */
export function checkWholeNumbers(options: Record<string, [value: number, min: number, max?: number]>): void {
  const faults = Object.entries(options).flatMap(([key, [value, min, max = Infinity]]) => {
    if (Number.isInteger(value) && value >= min && value <= max) return [];
    const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
    return [{ key, message: `must be a whole number ${range}, not ${value}` }];
  });
  if (faults.length > 0) throw new InputError(faults);
}
