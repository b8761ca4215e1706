import type { RawSource } from '../../grid.js';
import { append } from '../../groups.js';
import { type Formats, formatsOf, numberIn, type Values } from './record-formats.js';

/** The kind of each line of a record, given the first. */
type LineKinds = (keyof Formats)[] | ((head: Values) => (keyof Formats)[]);

/** Fields that name a node of a substation, whose data are not written. */
const NODE_FIELDS = ['NREG', 'NOD', 'ND'];

/** The records of the RAW file that a grid came from, with named fields. A grid from elsewhere has none. */
export class SourceRecords {
  private readonly formats: Formats;

  constructor(private readonly source: RawSource | undefined) {
    this.formats = formatsOf(source?.revision ?? 0);
  }

  get header(): Values {
    return this.formats.header.read(this.source?.header);
  }

  /** The records of a section. `rest` gives the kinds of the lines after the first. */
  all(section: string, head: keyof Formats, rest: LineKinds = []): Values[][] {
    return (this.source?.records[section] ?? []).map(([first, ...others]) => {
      const values = this.read(head, first);
      const kinds = typeof rest === 'function' ? rest(values) : rest;
      return [values, ...kinds.map((kind, line) => this.read(kind, others[line]))];
    });
  }

  /** The records of one line each, by their bus. */
  byBus(section: string, kind: keyof Formats): Map<number, Values[]> {
    const found = new Map<number, Values[]>();
    for (const [values] of this.all(section, kind)) append(found, Math.abs(numberIn(values, 'I')), values);
    return found;
  }

  /** By their buses and label, as in `1-2-A`. Of two with one name, the second is `1-2-A_2`, as in the grid. */
  byId(section: string, head: keyof Formats, rest?: LineKinds): Map<string, Values[]> {
    const found = new Map<string, Values[]>();
    for (const record of this.all(section, head, rest)) {
      const buses = ['I', 'J', 'K'].map((field) => Math.abs(numberIn(record[0], field))).filter(Boolean);
      const id = [...buses, record[0].CKT ?? record[0].ID ?? 1].join('-');
      let count = 1;
      while (found.has(count === 1 ? id : `${id}_${count}`)) count++;
      found.set(count === 1 ? id : `${id}_${count}`, record);
    }
    return found;
  }

  private read(kind: keyof Formats, fields?: (string | undefined)[]): Values {
    const values = this.formats[kind].read(fields);
    for (const field of NODE_FIELDS) if (field in values) values[field] = 0;
    return values;
  }
}
