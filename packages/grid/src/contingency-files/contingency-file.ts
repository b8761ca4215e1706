import type { Fault } from '@var/text';
import type { Grid } from '../grid.js';
import { Findings, quote } from '../reading/findings.js';
import { GRID_SETTINGS } from '../settings.js';
import { AUTOMATIC, expandAutomatic } from './automatic-contingencies.js';
import { parseShare, parseSkipped } from './blocks.js';
import { parseEvent } from './contingency-events.js';
import { GridIndex } from './grid-index.js';
import type { DispatchShare, ListedContingency, PowerEvent } from './listed-contingency.js';
import type { ListContext, ListOptions } from './scope.js';
import {
  collecting,
  NAMING_DIRECTIVES,
  refuseStatement,
  type Statement,
  statementsOf,
  throwFaults,
} from './statements.js';

type Draft = ListedContingency & Required<Pick<ListedContingency, 'shunts' | 'changes' | 'faults'>>;

class ContingencyReader {
  readonly contingencies: ListedContingency[] = [];
  /** Those that belong to no one contingency. */
  readonly faults: Fault[] = [];
  private open: Draft | undefined;
  /** Takes the lines up to the next END, while a DISPATCH or SKIP block is open. */
  private block: ((statement: Statement) => void) | undefined;
  private readonly nameCounts = new Map<string, number>();
  private readonly skipped = new Set<string>();
  private defaultDispatch: DispatchShare[] | undefined;
  private entries = 0;

  constructor(private readonly context: ListContext) {}

  read(statement: Statement): void {
    const { keyword, line } = statement;
    const { open, block } = this;
    if (NAMING_DIRECTIVES.has(keyword)) return;
    if (keyword === 'CONTINGENCY') this.begin(statement);
    else if (keyword === 'END' && block) this.block = undefined;
    else if (keyword === 'END') this.end();
    else if (block) collecting(open?.faults ?? this.faults, () => block(statement));
    else if (open) collecting(open.faults, () => this.addEvent(open, statement));
    else if (AUTOMATIC.has(keyword)) this.addAutomatic(statement);
    else collecting(this.faults, () => this.beginBlock(statement));
    this.count(keyword === 'CONTINGENCY' ? 1 : 0, line);
  }

  refuseUnended(): void {
    const { open, context } = this;
    [this.open, this.block] = [undefined, undefined];
    if (!open) return;
    for (const fault of open.faults) this.faults.push(fault);
    collecting(this.faults, () =>
      context.findings.refuse(`contingency ${quote(open.name)} has no END`, open.line),
    );
  }

  private begin({ words, line }: Statement): void {
    this.refuseUnended();
    const label = words.slice(1).join(' ') || `line ${line}`;
    const count = (this.nameCounts.get(label) ?? 0) + 1;
    this.nameCounts.set(label, count);
    const name = count === 1 ? label : `${label} (line ${line})`;
    this.open = { name, line, branches: [], generators: [], shunts: [], changes: [], faults: [] };
    if (count > 1)
      this.context.findings.count(
        'contingencies that repeat a name get their line added to it',
        quote(label),
        line,
      );
  }

  private end(): void {
    if (!this.open) return;
    const { name, line, branches, generators, shunts, changes, faults } = this.open;
    this.open = undefined;
    if ([branches, generators, shunts, changes, faults].every(({ length }) => length === 0)) {
      this.context.findings.count('contingencies that take nothing out are left out', quote(name), line);
      return;
    }
    this.contingencies.push({
      name,
      line,
      branches: [...new Set(branches)],
      generators: [...new Set(generators)],
      ...(shunts.length > 0 && { shunts }),
      ...(changes.length > 0 && { changes }),
      ...(faults.length > 0 && { faults }),
    });
  }

  private addEvent(open: Draft, statement: Statement): void {
    const hasBlock = statement.words.at(-1)?.toUpperCase() === 'DISPATCH';
    // The block opens first, so that its END does not close the contingency if the event is refused.
    const dispatch = hasBlock ? this.beginDispatch() : this.defaultDispatch;
    const own = hasBlock
      ? { ...statement, words: statement.words.slice(0, -1), isQuoted: statement.isQuoted.slice(0, -1) }
      : statement;
    if (own.words.length === 0)
      refuseStatement(statement, 'belongs at the end of the line of its event', this.context.findings);
    const {
      branches = [],
      generators = [],
      shunts = [],
      changes = [],
      lostBus,
    } = parseEvent(this.context, own);
    this.entries += branches.length + generators.length + shunts.length + changes.length;
    for (const id of branches) open.branches.push(id);
    for (const id of generators) open.generators.push(id);
    open.shunts.push(...shunts);
    const isLoss = dispatch && (generators.length > 0 || lostBus !== undefined);
    const events: PowerEvent[] = isLoss
      ? [{ kind: 'loss', generators, ...(lostBus !== undefined && { bus: lostBus }) }]
      : changes;
    if (hasBlock && events.length === 0)
      refuseStatement(
        statement,
        'is not supported: DISPATCH follows the loss of a unit, a load or a bus, or a change of power',
        this.context.findings,
      );
    open.changes.push(...events.map((event) => (dispatch ? { ...event, dispatch } : event)));
  }

  private beginDispatch(): DispatchShare[] {
    const shares: DispatchShare[] = [];
    this.block = (statement) => {
      const share = parseShare(this.context, statement);
      this.entries += share.buses.length;
      shares.push(share);
    };
    return shares;
  }

  private beginBlock(statement: Statement): void {
    const { context } = this;
    const text = statement.words.join(' ').toUpperCase();
    if (text === 'SKIP')
      this.block = (inner) => {
        for (const key of parseSkipped(context, inner)) this.skipped.add(key);
      };
    else if (text === 'DEFAULT DISPATCH') this.defaultDispatch = this.beginDispatch();
    else if (text.startsWith('DEFAULT DISPATCH ')) {
      this.block = () => {};
      refuseStatement(statement, 'is not supported: only a plain DEFAULT DISPATCH is', context.findings);
    } else
      context.findings.refuse(
        `expected CONTINGENCY but found ${quote(statement.words.join(' '))}`,
        statement.line,
      );
  }

  private addAutomatic(statement: Statement): void {
    const { line } = statement;
    const { defaultDispatch: dispatch } = this;
    for (const group of collecting(this.faults, () =>
      expandAutomatic(this.context, statement, this.skipped),
    ) ?? []) {
      const branches = [...new Set(group.flatMap((element) => element.branches))];
      const generators = group.flatMap((element) => element.generators);
      this.count(1 + branches.length + generators.length, line);
      const name = [...branches, ...generators.map((id) => `G${id}`)].join(' + ');
      const changes: PowerEvent[] | undefined =
        dispatch && generators.length > 0 ? [{ kind: 'loss', generators, dispatch }] : undefined;
      this.contingencies.push({
        name,
        line,
        branches,
        generators,
        ...(changes && { changes }),
        isAutomatic: true,
      });
    }
  }

  private count(entries: number, line: number): void {
    const limit = GRID_SETTINGS.maxContingencyEntries;
    this.entries += entries;
    if (this.entries > limit)
      this.context.findings.refuse(
        `the file has more than the limit of ${limit} contingencies and elements`,
        line,
      );
  }
}

/**
 * Reads a PSS/E contingency description file. With the grid, the loss of a bus or of a three-winding transformer is
 * spelt out as its branches and generators, and names and subsystems are looked up; without it, these are refused.
 * One `InputError` has all faults. With `keepFaulty`, a contingency carries those of its own events instead.
 */
export function parseContingencyFile(
  text: string,
  fileName: string,
  grid?: Grid,
  { subsystems, otherBusNames, keepFaulty = false }: ListOptions & { keepFaulty?: boolean } = {},
): { contingencies: ListedContingency[]; warnings: Fault[] } {
  const findings = new Findings(fileName);
  const reader = new ContingencyReader({
    findings,
    subsystems,
    index: grid && new GridIndex(grid, otherBusNames),
  });
  for (const statement of statementsOf(text, findings)) reader.read(statement);
  reader.refuseUnended();
  const { contingencies, faults } = reader;
  if (faults.length > 0 || !keepFaulty)
    throwFaults([...faults, ...contingencies.flatMap((own) => own.faults ?? [])]);
  if (contingencies.length === 0) findings.warn('the file lists no contingency');
  return { contingencies, warnings: findings.warnings };
}
