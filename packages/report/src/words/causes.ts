import type { Cause } from '@var/model';

/** Causes that one piece of advice serves. */
export interface CauseGroup {
  reason: Cause['reason'];
  cure: string;
  causes: Cause[];
}

function withoutBus(cure: string, label: string): string {
  const name = `bus ${label}`.replace(/\s+/g, ' ');
  // "bus 1" is also how "bus 12" starts, and "bus 1 (Bay)".
  return cure
    .replace(/\s+/g, ' ')
    .split(name)
    .reduce((text, rest) => text + (/^(\w| \()/.test(rest) ? name : 'each of these buses') + rest);
}

/** In the order of their first cause. Cures that differ only in naming their cause's own bus are one cure. */
export function causesByCure(causes: Cause[], busLabel: (id: number) => string): CauseGroup[] {
  const groups = new Map<string, CauseGroup>();
  for (const cause of causes) {
    const { reason, cure, bus } = cause;
    const general = bus === undefined ? cure : withoutBus(cure, busLabel(bus));
    const group = groups.get(`${reason} ${general}`);
    if (!group) groups.set(`${reason} ${general}`, { reason, cure, causes: [cause] });
    else {
      group.causes.push(cause);
      if (group.cure !== cure) group.cure = general;
    }
  }
  return [...groups.values()];
}
