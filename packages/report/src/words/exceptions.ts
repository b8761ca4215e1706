import type { PlanException, TupleLabel } from '@var/model';
import { causesByCure } from './causes.js';
import { WORDS } from './limits.js';
import { counted, percent } from './numbers.js';

/** A contingency, or normal operation, with each kind of limit that is set aside in it. */
export interface SetAside<Entry = PlanException> {
  contingency: string;
  entries: Entry[];
}

/** The outages that have the same reasons and the same cures. */
export interface CureGroup {
  /** In words. */
  reasons: string[];
  cures: string[];
  outages: SetAside[];
}

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

const isNormal = ({ contingency }: { contingency: string }) => Number(contingency === '');

/** Each contingency once, normal operation first. */
export function byContingency<Entry extends TupleLabel>(exceptions: Entry[]): SetAside<Entry>[] {
  return grouped(exceptions, ({ contingency }) => contingency)
    .map((entries) => ({ contingency: entries[0].contingency, entries }))
    .sort((a, b) => isNormal(b) - isNormal(a));
}

/** Each contingency once, under its cures: normal operation first, then the cures that mend most. */
export function byCure(exceptions: PlanException[], busLabel: (id: number) => string = String): CureGroup[] {
  const shared = new Map(
    causesByCure(exceptions, busLabel).flatMap(({ cure, causes }) =>
      causes.map((cause) => [cause, cure] as const),
    ),
  );
  const distinct = (texts: string[]) => [...new Set(texts)].sort();
  const told = ({ entries }: SetAside) => ({
    reasons: distinct(entries.map(({ reason }) => WORDS.reasons[reason])),
    cures: distinct(entries.map((entry) => shared.get(entry) ?? entry.cure)),
  });
  return grouped(byContingency(exceptions), (outage) => JSON.stringify(told(outage)))
    .map((outages) => ({ ...told(outages[0]), outages }))
    .sort((a, b) => isNormal(b.outages[0]) - isNormal(a.outages[0]) || b.outages.length - a.outages.length);
}

/** "3 outages", or "normal operation and 1 outage". */
export function statesSetAside(exceptions: { contingency: string }[]): string {
  const names = new Set(exceptions.map(({ contingency }) => contingency));
  const hasNormal = names.delete('');
  const outages = counted(names.size, 'outage');
  if (!hasNormal) return outages;
  return names.size > 0 ? `normal operation and ${outages}` : 'normal operation';
}

/** What the excess of an exception without a power flow says, if it is known. */
export function uncarriedShare({ excess }: PlanException): string | undefined {
  return excess > 0 && excess <= 1
    ? `the grid cannot carry ${percent(excess)} of the disturbance`
    : undefined;
}
