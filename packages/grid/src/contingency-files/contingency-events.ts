import { type Findings, quote } from '../reading/findings.js';
import type { GridIndex } from './grid-index.js';

export interface Outage {
  branches: string[];
  generators: string[];
}

// An event is matched with one blank between its words.
const OPEN = '(?:OPEN|TRIP|DISCONNECT|REMOVE)';
const BUS = '(?:BUS )?(\\d+)';
const CIRCUIT = '(?: (?:CIRCUIT|CKT) (\\S+))?';
const event = (pattern: string) => new RegExp(`^${OPEN} ${pattern}$`, 'i');

const BRANCH = event(`(?:BRANCH|LINE) FROM ${BUS} TO ${BUS}(?: TO ${BUS})?${CIRCUIT}`);
const WINDING = event(`THREEWINDING AT ${BUS} TO ${BUS} TO ${BUS}${CIRCUIT}`);
const MACHINE = event(`(?:MACHINE|UNIT) (\\S+) (?:FROM|AT) ${BUS}`);
const WHOLE_BUS = event('BUS (\\d+)');

const idsOf = (elements: { id: string }[]) => elements.map(({ id }) => id);

/** What one line of a contingency takes out. Any other action is refused, since to skip it would study another event. */
export function parseEvent(
  words: string[],
  line: number,
  index: GridIndex | undefined,
  findings: Findings,
): Outage {
  const text = words.join(' ');
  const refuse = (cause: string) => findings.refuse(`${quote(text)} ${cause}`, line);
  const grid = () => index ?? refuse('can only be read together with its grid');

  const machine = MACHINE.exec(text);
  if (machine) return { branches: [], generators: [`${Number(machine[2])}-${machine[1]}`] };

  const winding = WINDING.exec(text);
  const branch = winding ?? BRANCH.exec(text);
  if (branch) {
    const buses = branch.slice(1, 4).filter(Boolean).map(Number);
    const circuit = branch[4] ?? '1';
    if (buses.length === 2) return { branches: [`${buses.join('-')}-${circuit}`], generators: [] };
    const legs = grid().windings(buses, circuit) ?? refuse('names no three-winding transformer of the grid');
    return {
      branches: idsOf(legs.filter(({ inService, from }) => inService && (!winding || from === buses[0]))),
      generators: [],
    };
  }

  const bus = WHOLE_BUS.exec(text);
  if (!bus)
    return refuse(
      'is not supported: a contingency can take out branches, transformers, machines and buses, by bus number',
    );
  const { branches, generators } = grid().at(Number(bus[1])) ?? refuse('names no bus of the grid');
  return { branches: idsOf(branches), generators: idsOf(generators) };
}
