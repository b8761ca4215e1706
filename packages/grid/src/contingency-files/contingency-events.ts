import type { Outage } from './listed-contingency.js';
import { parseChange } from './power-events.js';
import { gridOf, type ListContext } from './scope.js';
import { refuseStatement, type Statement } from './statements.js';

// An event is matched with one blank between its words.
const OPEN = '(?:OPEN|TRIP|DISCONNECT|REMOVE)';
const BUS = '(?:BUS )?(\\d+)';
const CIRCUIT = '(?: (?:CIRCUIT|CKT) (\\S+))?';
const event = (pattern: string) => new RegExp(`^${OPEN} ${pattern}$`, 'i');

const BRANCH = event(`(?:BRANCH|LINE|TRANSFORMER) FROM ${BUS} TO ${BUS}(?: TO ${BUS})?${CIRCUIT}`);
const WINDING = event(`THREEWINDING AT ${BUS} TO ${BUS} TO ${BUS}${CIRCUIT}`);
const MACHINE = event(`(?:MACHINE|UNIT) (\\S+) (?:FROM|AT) ${BUS}`);
const AT_BUS = event(`(LOAD|SHUNT|FIXED SHUNT|SWSHUNT|SWITCHED SHUNT)(?: (\\S+))? (?:FROM|AT) ${BUS}`);
const WHOLE_BUS = event('BUS (\\d+)');
const BY_NAME = event('(?:(?:BRANCH|LINE) )?(.+)');

const idsOf = (elements: { id: string }[]) => elements.map(({ id }) => id);

/** What one line of a contingency does. Any other action is refused, since to skip it would study another event. */
export function parseEvent(
  context: ListContext,
  statement: Statement,
): Partial<Outage> & { lostBus?: number } {
  const { findings, index } = context;
  const text = (index?.names.numbered(statement, findings) ?? statement.words).join(' ');
  const refuse = (cause: string) => refuseStatement(statement, cause, findings);
  const grid = () => gridOf(context, statement);
  const known = (bus: number) => (!index || index.buses.has(bus) ? bus : refuse('names no bus of the grid'));

  const machine = MACHINE.exec(text);
  if (machine) return { generators: [`${Number(machine[2])}-${machine[1]}`] };

  const winding = WINDING.exec(text);
  const branch = winding ?? BRANCH.exec(text);
  if (branch) {
    const buses = branch.slice(1, 4).filter(Boolean).map(Number);
    const circuit = branch[4] ?? '1';
    if (buses.length === 2) return { branches: [`${buses.join('-')}-${circuit}`] };
    const legs = grid().windings(buses, circuit) ?? refuse('names no three-winding transformer of the grid');
    return {
      branches: idsOf(legs.filter(({ inService, from }) => inService && (!winding || from === buses[0]))),
    };
  }

  const [, what, id, at] = AT_BUS.exec(text) ?? [];
  if (what) {
    const element = { bus: known(Number(at)), ...(id && { id }) };
    if (/^LOAD/i.test(what)) return { changes: [{ kind: 'load-outage', ...element }] };
    return { shunts: [{ ...element, kind: /^SW/i.test(what) ? 'switched' : 'fixed', keep: 0, addMvar: 0 }] };
  }

  const change = parseChange(text);
  if (change) {
    for (const [, bus] of text.matchAll(/BUS (\d+)/gi)) known(Number(bus));
    return change;
  }

  const bus = WHOLE_BUS.exec(text);
  if (bus) {
    const { branches, generators } = grid().at(Number(bus[1])) ?? refuse('names no bus of the grid');
    return { branches: idsOf(branches), generators: idsOf(generators), lostBus: Number(bus[1]) };
  }

  const name = statement.words.length <= 3 && statement.isQuoted.at(-1) ? BY_NAME.exec(text)?.[1] : undefined;
  if (name)
    return { branches: [grid().branchNamed(name) ?? refuse('names no branch of the grid; give its buses')] };
  return refuse(
    'is not supported: a contingency can take out branches, machines, buses, shunts and loads, and change load, generation and shunts',
  );
}
