import type { Cause } from '@var/model';

/** Causes that one piece of advice serves. */
export interface CauseGroup {
  reason: Cause['reason'];
  cure: string;
  causes: Cause[];
}

/** In the order of their first cause. Cures that differ only in naming their cause's own bus are one cure. */
export function causesByCure(causes: Cause[], busLabel: (id: number) => string): CauseGroup[] {
  const groups = new Map<string, CauseGroup>();
  for (const cause of causes) {
    const { reason, cure, bus } = cause;
    const general = cure
      .replace(/\s+/g, ' ')
      .split(bus === undefined ? /$^/ : `bus ${busLabel(bus).replace(/\s+/g, ' ')}`)
      // "bus 1" is also how "bus 12" starts.
      .reduce((text, rest) => text + (/^\d/.test(rest) ? `bus ${bus}` : 'each of these buses') + rest);
    const group = groups.get(`${reason} ${general}`);
    if (!group) groups.set(`${reason} ${general}`, { reason, cure, causes: [cause] });
    else {
      group.causes.push(cause);
      if (group.cure !== cure) group.cure = general;
    }
  }
  return [...groups.values()];
}
