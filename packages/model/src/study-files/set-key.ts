import { InputError } from '@var/text';
import type { KeyValue } from '../study.js';
import { isMap } from './key-path.js';

/** A copy of a study file's data with one value set. The schema judges it afterwards, like any other. */
export function withValue(data: unknown, { key, value }: KeyValue, file: string): unknown {
  const steps = key.replace(/\[(\d+)\]/g, '.$1').split('.');
  const refusal = (message: string) => new InputError({ file, key, message });
  if (steps.includes('')) throw refusal('is no key; write one such as limits.loadMargin');
  const set = (old: unknown, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value;
    if (/^\d+$/.test(step)) {
      if (!Array.isArray(old) || Number(step) >= old.length)
        throw refusal(`cannot be set: this file has no such item of a list, whose first is [0]`);
      return old.with(Number(step), set(old[Number(step)], rest));
    }
    if (Array.isArray(old)) throw refusal('cannot be set: name an item of the list, such as [0]');
    const map = isMap(old) ? old : {};
    return { ...map, [step]: set(Object.hasOwn(map, step) ? map[step] : undefined, rest) };
  };
  return isMap(data) ? set(data, steps) : data;
}
