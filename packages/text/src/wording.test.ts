import { expect, it } from 'vitest';
import { counted, formatFault, lineAt, listed, quote, RowFaults, suggest } from './index.js';

it('counts, lists and quotes', () => {
  expect([counted(1, 'row'), counted(1234567, 'row')]).toEqual(['1 row', '1,234,567 rows']);
  expect([listed([1, 2], 2), listed([1, 2, 3], 2)]).toEqual(['1, 2', '1, 2 and 1 more']);
  expect([quote('a\nb'), quote('x'.repeat(61))]).toEqual(['"a\\nb"', `"${'x'.repeat(60)}…"`]);
});

it('suggests the nearest word, or else gives the choice', () => {
  expect(suggest('Colur', ['size', 'colour'])).toBe('did you mean "colour"?');
  expect(suggest('weight', ['size', 'colour'])).toBe('the choices are size, colour');
});

it('places a fault by what is known of it', () => {
  expect([0, 1, 2].map((offset) => lineAt('a\nb', offset))).toEqual([1, 1, 2]);
  expect(formatFault({ file: 'a.yaml', line: 3, key: 'size', message: 'is 0' })).toBe('a.yaml:3: size: is 0');
  expect(formatFault({ line: 3, message: 'is 0' })).toBe('line 3: is 0');
});

it('lists the first faults of a kind and counts the rest', () => {
  const faults = new RowFaults('a.csv');
  faults.throwAny();
  for (let line = 1; line <= 23; line++) faults.add(line, 'is wrong');
  expect(() => faults.throwAny()).toThrow(/a.csv:20: is wrong\na.csv: and 3 more like these$/);
});
