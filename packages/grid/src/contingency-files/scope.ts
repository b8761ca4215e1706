import { suggest } from '@var/text';
import { type Findings, quote } from '../reading/findings.js';
import type { GridIndex } from './grid-index.js';
import { refuseStatement, type Statement } from './statements.js';
import { type Subsystems, selectBuses, selectorAt } from './subsystem-file.js';

/** What a contingency or monitored-element file is read with, beside its grid. */
export interface ListOptions {
  subsystems?: Subsystems;
  /** By bus number: names that count beside the grid's own. */
  otherBusNames?: ReadonlyMap<number, string>;
}

export interface ListContext {
  findings: Findings;
  index?: GridIndex;
  subsystems?: Subsystems;
}

export function gridOf({ index, findings }: ListContext, statement: Statement): GridIndex {
  return index ?? refuseStatement(statement, 'can only be read together with its grid', findings);
}

function subsystemBuses(context: ListContext, statement: Statement, name: string): ReadonlySet<number> {
  const { findings, subsystems } = context;
  const buses = subsystems?.get(name.toUpperCase());
  if (buses) return buses;
  if (name.toUpperCase() === 'ALL') {
    findings.warn('no subsystem file defines "ALL", so it is taken as every bus', statement.line);
    return new Set(gridOf(context, statement).buses.keys());
  }
  return findings.refuse(
    subsystems
      ? `the subsystem file has no subsystem ${quote(name)}; ${suggest(name, [...subsystems.keys()])}`
      : `the subsystem ${quote(name)} needs a subsystem file: name it in network.subsystems, or give it this file's name with .sub`,
    statement.line,
  );
}

/** The buses that `words` start by choosing, as in `SUBSYSTEM 'WEST'`, `AREA 2` or `ALL BUSES`, and the words after that. */
export function readScope(
  context: ListContext,
  statement: Statement,
  words: string[],
): { buses: ReadonlySet<number>; rest: string[] } {
  const { findings } = context;
  const { grid, buses: all } = gridOf(context, statement);
  if (/^ALL BUSES$/i.test(words.slice(0, 2).join(' ')))
    return { buses: new Set(all.keys()), rest: words.slice(2) };
  const isNamed = /^(?:SUB)?SYSTEM$/i.test(words[0]) && words.length > 1;
  const found = selectorAt(words, 0);
  if (!isNamed && !found)
    refuseStatement(statement, 'names no subsystem, area, zone, owner, kV level or bus', findings);
  const buses = found
    ? new Set(selectBuses(grid.buses, [found.selector]))
    : subsystemBuses(context, statement, words[1]);
  const length = found?.length ?? 2;
  if (buses.size === 0)
    findings.count(
      'these choose no bus of the grid',
      quote(words.slice(0, length).join(' ')),
      statement.line,
    );
  return { buses, rest: words.slice(length) };
}
