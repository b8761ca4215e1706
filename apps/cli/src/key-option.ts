import type { KeyValue } from '@var/model';
import { InvalidArgumentError, Option } from 'commander';

const MOST_VALUES = 100;

function parseValue(text: string): KeyValue['value'] {
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isFinite(Number(text)) ? Number(text) : text;
}

/** `KEY=a,b,c`. */
function parseValues(text: string, form: string): KeyValue[] {
  const [, key, list = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const texts = list.split(',').map((value) => value.trim());
  if (!key || texts.includes('')) throw new InvalidArgumentError(`It must be like ${form}.`);
  return texts.map((value) => ({ key: key.trim(), value: parseValue(value) }));
}

export const sweepOption = () =>
  new Option(
    '--sweep <key=values>',
    'plan for each value of one key of the study, and chart the cost',
  ).argParser((text, earlier) => {
    if (earlier) throw new InvalidArgumentError('A sweep takes one key.');
    const values = parseValues(text, 'limits.loadMargin=0.01,0.02,0.03');
    if (values.length > MOST_VALUES)
      throw new InvalidArgumentError(`It takes at most ${MOST_VALUES} values.`);
    if (new Set(values.map(({ value }) => value)).size < values.length)
      throw new InvalidArgumentError('A value is listed twice.');
    return values;
  });

export const setOption = () =>
  new Option('--set <key=value>', 'give one key of the study this value, as a sweep did').argParser(
    (text, earlier) => {
      const values = parseValues(text, 'limits.loadMargin=0.02');
      if (earlier || values.length > 1) throw new InvalidArgumentError('It takes one key and one value.');
      return values[0];
    },
  );
