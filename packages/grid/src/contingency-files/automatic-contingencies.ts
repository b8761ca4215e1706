import { branchKey } from '../element-ids.js';
import { append } from '../groups.js';
import type { Circuit, GridIndex } from './grid-index.js';
import type { Outage } from './listed-contingency.js';
import { gridOf, type ListContext, readScope } from './scope.js';
import { refuseStatement, type Statement } from './statements.js';

export const AUTOMATIC = new Set(['SINGLE', 'DOUBLE', 'BUSDOUBLE', 'PARALLEL']);

const FORM =
  /^\w+ (?:(?:BRANCH|LINE)(?:ES|S)? IN|(?<tie>TIES? FROM)|(?<unit>(?:UNIT|MACHINE)S? IN)|(?<bus>BUS(?:ES)? IN))$/i;

/** One element, with the buses at which it stands. */
interface Element extends Outage {
  buses: number[];
}

const asElement = ({ branches, buses }: Circuit): Element => ({
  branches: branches.map(({ id }) => id),
  generators: [],
  buses,
});

function elementsIn(
  index: GridIndex,
  buses: ReadonlySet<number>,
  form: Record<string, string>,
  byLowVoltage: boolean,
): Element[] {
  const { grid } = index;
  if (form.unit)
    return grid.generators
      .filter(({ bus, inService }) => inService && buses.has(bus))
      .map(({ id, bus }) => ({ branches: [], generators: [id], buses: [bus] }));
  const circuits = index.circuits();
  if (form.bus) {
    const ends = new Set(circuits.flatMap((circuit) => circuit.buses));
    return grid.buses
      .filter(({ id }) => buses.has(id) && ends.has(id))
      .map(({ id: bus }) => {
        const { branches = [], generators = [] } = index.at(bus) ?? {};
        return {
          branches: branches.map(({ id }) => id),
          generators: generators.map(({ id }) => id),
          buses: [bus],
        };
      });
  }
  const kvOf = (bus: number) => index.buses.get(bus)?.baseKv ?? 0;
  const isChosen = ({ buses: ends }: Circuit) => {
    const inside = ends.filter((bus) => buses.has(bus));
    if (form.tie) return inside.length > 0 && inside.length < ends.length;
    const lowestKv = Math.min(...ends.map(kvOf));
    return byLowVoltage && ends.length === 3
      ? inside.some((bus) => kvOf(bus) === lowestKv)
      : inside.length === ends.length;
  };
  return circuits.filter(isChosen).map(asElement);
}

function* pairsOf(elements: Element[]): Generator<Element[]> {
  for (const [place, first] of elements.entries())
    for (let other = place + 1; other < elements.length; other++) yield [first, elements[other]];
}

/** The elements that go out together, as the keyword groups them. */
function* groupsOf(keyword: string, elements: Element[]): Generator<Element[]> {
  if (keyword === 'SINGLE') yield* elements.map((element) => [element]);
  else if (keyword === 'DOUBLE') yield* pairsOf(elements);
  else {
    const groups = new Map<string, Element[]>();
    for (const element of elements)
      for (const key of keyword === 'PARALLEL' ? [element.buses.toSorted()] : element.buses)
        append(groups, String(key), element);
    for (const group of groups.values()) {
      if (keyword === 'BUSDOUBLE') yield* pairsOf(group);
      else if (group.length > 1) yield group;
    }
  }
}

/** The outages that a line such as SINGLE BRANCH IN SUBSYSTEM stands for. `skipped` has the keys of branches. */
export function expandAutomatic(
  context: ListContext,
  statement: Statement,
  skipped: Set<string>,
): Iterable<Element[]> {
  const { findings } = context;
  const refuse = () =>
    refuseStatement(statement, 'is not supported: it can choose branches, ties, units or buses', findings);
  const form = (FORM.exec(statement.words.slice(0, 3).join(' ')) ?? refuse()).groups ?? {};
  const index = gridOf(context, statement);
  const { buses, rest } = readScope(context, statement, statement.words.slice(3));
  const byLowVoltage = /^3WLOWVOLTAGE$/i.test(rest.join(' '));
  if (rest.length > 0 && !byLowVoltage) refuse();
  const elements = elementsIn(index, buses, form, byLowVoltage).filter(
    ({ branches }) => form.bus || !branches.some((id) => skipped.has(branchKey(id))),
  );
  if (elements.length === 0) findings.count('these lines choose no element', statement.line, statement.line);
  return groupsOf(statement.keyword, elements);
}
