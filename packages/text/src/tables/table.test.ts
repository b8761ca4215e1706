import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../fixtures/faults.js';
import { formatCsv } from './format-csv.js';
import { readTable } from './table.js';

const clean = 'period,factor\n1,0.5\n2,1.025\n';
const read = (content) => readTable(content, 'load.csv', { required: ['period', 'factor'] });
const column = (cells, delimiter = ';') =>
  read(['period;factor', ...cells.map((cell) => `1;${cell}`)].join('\n').replaceAll(';', delimiter));

describe('a table as people save it', () => {
  it.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\uFEFF${clean}`),
      'UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le'),
      'UTF-16, big-endian, without a mark': Buffer.from(clean, 'utf16le').swap16(),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'semicolons and decimal commas': 'sep=;\nperiod;factor\n1;0,5\n2;1,025',
      'quoted decimal commas': '"period","factor"\n"1","0,5"\n"2","1,025"',
      tabs: clean.replaceAll(',', '\t'),
      'headings in another case and order, with a unit': 'Factor [p.u.] , HOUR\n0.5, 1\n1.025, 2',
      titles: `Load, "typical\nDate,2024-05-01\n\n${clean}`,
      'empty rows and columns': 'period,factor,,\n,,,\n1,0.5,,\n  \n2,1.025,,\n,,,\n',
      'an index column': ',period,factor\n0,1,0.5\n1,2,1.025',
      'percent signs': 'period,factor\n1,50%\n2,102.5 %',
      'a percent heading': 'period,factor (%)\n1,50\n2,102.5',
      'a code fence': `\`\`\`csv\n${clean}\`\`\`\n`,
    }),
  )('reads %s', async (_, content) => {
    const table = await read(content);
    expect(table.text('period')).toEqual(['1', '2']);
    expect([...table.numbers('factor', { factors: true })]).toEqual([0.5, 1.025]);
  });

  it.each([
    ['', 'load.csv: is empty'],
    ['period,facter\n1,1', 'load.csv:1: no column "factor"'],
    ['period,factor,Factor\n1,1,2', 'more than one column "factor"'],
    ['period,factor\n1,0,5', 'load.csv:2: the row has 3 cells and the header 2; with decimal commas'],
    ['period,factor\n1,1\n"2,1\n3,1', 'load.csv:3: a quoted cell is not closed'],
    ['Title\n\nperiod,factor\n"a\nb",1\n\n2,0x10', 'load.csv:7: column "factor": "0x10" is not a number'],
    ['period,factor\n1,', 'load.csv:2: column "factor": the cell is empty'],
    ['period,factor\n1,1e999', '"1e999" is not a number'],
    [Buffer.from('PK\x03\x04...'), 'save the sheet as CSV'],
  ])('names the fault in %j', async (content, fault) => {
    expect(await faultsOf(async () => (await read(content)).numbers('factor'))).toContain(fault);
  });

  it('counts lines across blocks, with cells that span lines', async () => {
    const table = await read(`period,factor\n${'"a\nb",1\n'.repeat(20_000)}`);
    expect(table.lines).toEqual(Array.from({ length: 20_000 }, (_, row) => 2 + 2 * row));
  });

  it('takes 1.234 as the rest of its column shows, and refuses it alone', async () => {
    const numbers = async (cells, delimiter) => [...(await column(cells, delimiter)).numbers('factor')];
    expect(await numbers(['1.234', '12,5', '2.000,5', '3 000'])).toEqual([1234, 12.5, 2000.5, 3000]);
    expect(await numbers(['1,234', '12.5'], '\t')).toEqual([1234, 12.5]);
    expect(await numbers(['1.234', '12'], ',')).toEqual([1.234, 12]);
    expect(await faultsOf(() => numbers(['1.234', '12']))).toContain('may be 1234 or 1.234');
  });

  it('gives gaps as NaN when asked to', async () => {
    expect([...(await column(['n/a', '', '1'])).numbers('factor', { gaps: true })]).toEqual([
      Number.NaN,
      Number.NaN,
      1,
    ]);
  });
});

describe('times', () => {
  it.each([
    '2024-01-31T13:00',
    '2024/01/31 13:00:00',
    '31.01.2024 13:00',
    '31/01/24 13:00',
    '1/31/2024 1:00 PM',
    '31-Jan-2024 13:00',
    'Wed, January 31st, 2024 1:00 pm',
    '2024-01-31T14:30:00.000+01:30',
    '20240131T1300Z',
    '45322.5416666667',
  ])('reads %s', async (cell) => {
    expect((await column([cell])).times('factor')[0]).toBe(Date.UTC(2024, 0, 31, 13));
  });

  it('takes the order of day and month from the whole column, and never guesses it', async () => {
    const times = async (...cells) => (await column(cells)).times('factor')[0];
    expect(await times('01/02/2024', '13/02/2024')).toBe(Date.UTC(2024, 1, 1));
    expect(await times('01/02/2024', '01/13/2024')).toBe(Date.UTC(2024, 0, 2));
    expect(await faultsOf(() => times('01/02/2024'))).toContain('may have the day or the month first');
    expect(await faultsOf(() => times('2023-02-29'))).toContain('is not a date');
  });
});

describe('formatCsv', () => {
  it('keeps formulas as text and leaves numbers and ordinary labels alone', async () => {
    const csv = await formatCsv([['=A1', '+x', '-x', '@x', -1.5, '-2', '1-2-1', 'a,b']]);
    expect(csv).toBe(`'=A1,'+x,'-x,'@x,-1.5,-2,1-2-1,"a,b"\n`);
  });

  it('writes what readTable reads back', async () => {
    const label = fc.string({ unit: fc.constantFrom(...`'=+-@",;|\n\t a1é`) }).map((text) => text.trim());
    const rows = fc.array(fc.tuple(label, fc.double({ noNaN: true, noDefaultInfinity: true })), {
      minLength: 1,
    });
    const property = fc.asyncProperty(rows, async (written) => {
      const table = await read(await formatCsv([['period', 'factor'], ...written]));
      expect(table.text('period')).toEqual(written.map(([text]) => text));
      expect([...table.numbers('factor')]).toEqual(written.map(([, value]) => value + 0));
    });
    await fc.assert(property, { seed: 1 });
  });
});
