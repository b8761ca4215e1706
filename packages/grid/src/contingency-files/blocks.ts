import { branchKey } from '../element-ids.js';
import type { DispatchShare } from './listed-contingency.js';
import { gridOf, type ListContext, readScope } from './scope.js';
import { refuseStatement, type Statement } from './statements.js';

/** A line of a DISPATCH block: a bus or a subsystem, and its participation factor. */
export function parseShare(context: ListContext, statement: Statement): DispatchShare {
  const { findings } = context;
  const words = gridOf(context, statement).names.numbered(statement, findings);
  const { buses, rest } = readScope(context, statement, words);
  const [weight, isSubsystem] = [Number(rest[0] ?? 1), statement.keyword !== 'BUS'];
  if (!(weight >= 0 && weight < Infinity) || !/^(?:|MW|PERCENT|%)$/i.test(rest.slice(1).join(' ')))
    refuseStatement(statement, 'needs one participation factor, of 0 or more', findings);
  if (!isSubsystem && buses.size === 0) refuseStatement(statement, 'names no bus of the grid', findings);
  return { buses: [...buses], isSubsystem, weight };
}

const SKIPPED =
  /^(?:FROM )?(?:BUS )?(\d+) (?:TO )?(?:BUS )?(\d+)(?: TO (?:BUS )?(\d+))?(?: (?:CIRCUIT |CKT )?(\S+))?$/i;

/** A line of a SKIP block, as the keys of its branches. */
export function parseSkipped(context: ListContext, statement: Statement): string[] {
  const { findings } = context;
  const index = gridOf(context, statement);
  const isBusAt = (words: string[], place: number, isQuoted: boolean) =>
    isQuoted && !/^(?:CIRCUIT|CKT)$/i.test(words[place - 1]) && words[place].length > 2;
  const [, from, to, third, circuit = '1'] =
    SKIPPED.exec(index.names.numbered(statement, findings, isBusAt).join(' ')) ??
    refuseStatement(statement, 'is no branch: a SKIP block has lines like 101 TO 102 CIRCUIT 1', findings);
  if (!third) return [branchKey(`${Number(from)}-${Number(to)}-${circuit}`)];
  return (index.windings([from, to, third].map(Number), circuit) ?? []).map(({ id }) => branchKey(id));
}
