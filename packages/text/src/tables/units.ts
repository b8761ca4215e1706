import { quote } from '../wording.js';

/** What a column's values are wanted in. A `ratio` is 1 for the full value; a `number` names something. */
export type ColumnUnit = 'ratio' | 'MW' | 'Mvar' | 'number';

/** A unit as it was written: what it measures, and its size as a power of ten of that. */
export interface StatedUnit {
  text: string;
  measures: ColumnUnit | 'MWh' | 'other';
  exponent: number;
}

const PREFIXES: Record<string, number> = {
  '': -6,
  k: -3,
  kilo: -3,
  m: 0,
  mega: 0,
  g: 3,
  giga: 3,
  t: 6,
  tera: 6,
};
const PREFIXED = /^(|k|kilo|m|mega|g|giga|t|tera)(?:(w|watts?|wh\/h)|(vars?)|(wh)|va|varh)$/;
const RATIOS: [RegExp, number][] = [
  [/^(?:p\.?u\.?|per-?unit)$/, 0],
  [/^(?:%|pct\.?|per-?cent(?:age)?)$/, -2],
  [/^‰$/, -3],
];
const OTHERS = /^(?:kv|ka|m\/s|km\/h|w\/m2|°c|°f)$/;
/** A number, and what follows it. */
const WITH_UNIT = /^(.*\d[.,]?)\s*([\p{L}%‰°][\p{L}./ -]*)$/u;

function unitOf(word: string): StatedUnit | undefined {
  const spelled = word.toLowerCase().replaceAll(' ', '');
  const ratio = RATIOS.find(([pattern]) => pattern.test(spelled));
  if (ratio) return { text: word, measures: 'ratio', exponent: ratio[1] };
  if (OTHERS.test(spelled)) return { text: word, measures: 'other', exponent: 0 };
  const [, prefix, watts, vars, wattHours] = PREFIXED.exec(spelled) ?? [];
  if (prefix === undefined) return undefined;
  const measures = watts ? 'MW' : vars ? 'Mvar' : wattHours ? 'MWh' : 'other';
  return { text: word, measures, exponent: PREFIXES[prefix] };
}

/** The first unit among the words in a heading's brackets: that of `(% of MW)` is the percentage. */
export function unitOfHeading(heading: string): StatedUnit | undefined {
  for (const [, inside] of heading.normalize('NFKC').matchAll(/[([]([^()[\]]*)/g)) {
    const words = inside.replace(/\bper (?=unit|cent)/gi, 'per-').match(/[^\s,;:_=]+/g) ?? [];
    // Beside other words, a lone W is more likely the west than watts.
    const unit = words
      .map(unitOf)
      .find((one) => one && (words.length === 1 || !/^(?:w|va)$/i.test(one.text)));
    if (unit) return unit;
  }
  return undefined;
}

/** The headings with the units of a row below them, if that row has units and no digit. */
export function withUnitsOf(row: string[], header: string[]): string[] | undefined {
  const units = header.map((_, column) => unitOfHeading(`[${row[column]?.replace(/[()[\]]/g, '') ?? ''}]`));
  const isUnitOrBlank = (cell: string, column: number) =>
    units[column] || /^[([]?(?:|-|h|units?)[)\]]?$/i.test(cell.trim());
  if (
    header.length < 2 ||
    !units.some(Boolean) ||
    !row.every(isUnitOrBlank) ||
    row.some((cell) => /\d/.test(cell))
  )
    return undefined;
  return header.map((heading, column) => {
    const unit = units[column];
    return unit && heading ? `${heading} [${unit.text}]` : heading;
  });
}

/** A cell's number as text, and the unit that follows it, if one does. */
export function splitUnit(cell: string): { number: string; unit?: StatedUnit } {
  if (cell.charCodeAt(cell.length - 1) >= 48 && cell.charCodeAt(cell.length - 1) <= 57)
    return { number: cell };
  const [, number, word] = (cell.length < 60 && WITH_UNIT.exec(cell.normalize('NFKC'))) || [];
  const unit = word === undefined ? undefined : unitOf(word);
  return unit ? { number, unit } : { number: cell };
}

const HOLDS: Record<ColumnUnit, string> = {
  ratio: 'factors, of which 1 is the full value; divide the values by the full value',
  MW: 'active power; give it in MW, kW or GW',
  Mvar: 'reactive power; give it in Mvar or kvar',
  number: 'plain numbers',
};

/** Why values in `stated` cannot be had in `wanted`, if they cannot. The energy of an hour is its mean power. */
export function contradiction(stated: StatedUnit, wanted: ColumnUnit): string | undefined {
  const fits = stated.measures === wanted || (stated.measures === 'MWh' && wanted === 'MW');
  return fits
    ? undefined
    : `the unit ${quote(stated.text)} contradicts the column, which holds ${HOLDS[wanted]}`;
}

/** 57.75 % as the very number that 0.5775 is read as. */
export function converted(value: number, { exponent }: StatedUnit): number {
  return exponent === 0 ? value : Number((value * 10 ** exponent).toPrecision(15));
}
