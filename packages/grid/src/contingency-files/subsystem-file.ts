import type { Fault } from '@var/text';
import type { Grid, GridBus } from '../grid.js';
import { Findings, quote } from '../reading/findings.js';
import { BusNames } from './bus-names.js';
import {
  collecting,
  NAMING_DIRECTIVES,
  refuseStatement,
  type Statement,
  statementsOf,
  throwFaults,
} from './statements.js';

/** The numbers of each subsystem's buses, by its name in capitals. */
export type Subsystems = ReadonlyMap<string, ReadonlySet<number>>;

type Field = 'id' | 'area' | 'zone' | 'owner' | 'baseKv';

/** The buses whose `field` lies in a range. */
interface Selector {
  field: Field;
  low: number;
  high: number;
}

/** By keyword: the field, and how many numbers follow. */
const SELECTORS = new Map<string, [Field, number]>([
  ['BUS', ['id', 1]],
  ['BUSES', ['id', 2]],
  ['AREA', ['area', 1]],
  ['AREAS', ['area', 2]],
  ['ZONE', ['zone', 1]],
  ['ZONES', ['zone', 2]],
  ['OWNER', ['owner', 1]],
  ['OWNERS', ['owner', 2]],
  ['KV', ['baseKv', 1]],
  ['KVRANGE', ['baseKv', 2]],
]);

/** The selector that starts at `words[at]`, and how many words it has. */
export function selectorAt(words: string[], at: number): { selector: Selector; length: number } | undefined {
  const [field, count] = SELECTORS.get(words[at]?.toUpperCase()) ?? [];
  const values = words.slice(at + 1, at + 1 + (count ?? 0)).map((word) => (word ? Number(word) : Number.NaN));
  if (!field || values.length !== count || !values.every(Number.isFinite)) return undefined;
  return {
    selector: { field, low: Math.min(...values), high: Math.max(...values) },
    length: 1 + values.length,
  };
}

/** The buses that meet, for each field that the selectors name, one of its selectors. */
export function selectBuses(buses: GridBus[], selectors: Selector[]): number[] {
  const tests = [...new Set(selectors.map(({ field }) => field))].map((field) => {
    const own = selectors.filter((selector) => selector.field === field);
    const single = new Set(own.filter(({ low, high }) => low === high).map(({ low }) => low));
    const ranges = own.filter(({ low, high }) => low < high);
    return ({ [field]: value = Number.NaN }: GridBus) =>
      single.has(value) || ranges.some(({ low, high }) => value >= low && value <= high);
  });
  return tests.length === 0
    ? []
    : buses.filter((bus) => tests.every((test) => test(bus))).map(({ id }) => id);
}

interface Draft {
  name: string;
  line: number;
  plain: Selector[];
  joins: Selector[][];
  /** The block that the next END closes, if it is not the subsystem. */
  block?: 'JOIN' | 'PARTICIPATE';
}

class SubsystemReader {
  readonly subsystems = new Map<string, Set<number>>();
  private open: Draft | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly findings: Findings,
  ) {}

  /** Several keywords may share a line. */
  read(statement: Statement, words: string[]): void {
    for (let at = 0; at < words.length; ) {
      const [keyword, { open }] = [words[at].toUpperCase(), this];
      const isLabelled = at + 1 < words.length && (statement.isQuoted[at + 1] || !selectorAt(words, at + 1));
      const found = selectorAt(words, at);
      if (keyword === 'SUBSYSTEM' || keyword === 'SYSTEM') {
        this.close();
        this.open = { name: isLabelled ? words[at + 1] : '', line: statement.line, plain: [], joins: [] };
        at += isLabelled ? 2 : 1;
      } else if (keyword === 'END') {
        if (open?.block) open.block = undefined;
        else this.close();
        at++;
      } else if (!open) refuseStatement(statement, 'stands outside a SUBSYSTEM', this.findings);
      else if (keyword === 'JOIN' || keyword === 'PARTICIPATE') {
        open.block = keyword;
        if (keyword === 'JOIN') open.joins.push([]);
        at += isLabelled ? 2 : 1;
      } else if (found) {
        (open.block === 'JOIN' ? open.joins[open.joins.length - 1] : open.plain).push(found.selector);
        at = open.block === 'PARTICIPATE' ? words.length : at + found.length;
      } else if (keyword === 'SCALE') return;
      else
        refuseStatement(
          statement,
          'is not supported: a subsystem has buses, areas, zones, owners, kV levels and JOIN groups',
          this.findings,
        );
    }
  }

  close(): void {
    const { open, findings } = this;
    this.open = undefined;
    if (!open) return;
    const { name, line, plain, joins } = open;
    const fields = [...new Set(plain.map(({ field }) => field))];
    const groups = [...fields.map((field) => plain.filter((selector) => selector.field === field)), ...joins];
    if (fields.length > 1 && fields.includes('baseKv'))
      findings.count(
        'outside a JOIN, a kV level adds its buses to the subsystem and does not narrow it',
        quote(name),
        line,
      );
    if (this.subsystems.has(name.toUpperCase()))
      findings.refuse(`the subsystem ${quote(name)} is defined twice`, line);
    this.subsystems.set(
      name.toUpperCase(),
      new Set(groups.flatMap((group) => selectBuses(this.grid.buses, group))),
    );
  }
}

/** Reads a PSS/E subsystem description file. `otherBusNames`, by bus number, count beside the grid's own. */
export function parseSubsystemFile(
  text: string,
  fileName: string,
  grid: Grid,
  { otherBusNames }: { otherBusNames?: ReadonlyMap<number, string> } = {},
): { subsystems: Subsystems; warnings: Fault[] } {
  const [findings, faults] = [new Findings(fileName), [] as Fault[]];
  const [reader, names] = [new SubsystemReader(grid, findings), new BusNames(grid, otherBusNames)];
  for (const statement of statementsOf(text, findings))
    if (!NAMING_DIRECTIVES.has(statement.keyword))
      collecting(faults, () => reader.read(statement, names.numbered(statement, findings)));
  collecting(faults, () => reader.close());
  throwFaults(faults);
  return { subsystems: reader.subsystems, warnings: findings.warnings };
}
