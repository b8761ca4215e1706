import type { Grid, GridBus } from '../grid.js';
import type { Findings } from '../reading/findings.js';
import { endShunts, isZero } from '../writing/end-shunts.js';

/** Moves to the buses what MATPOWER has no column for, so that the power flow stays the same. */
export function foldIntoBuses({ baseMva, buses, branches, fixedInjections }: Grid, findings: Findings): void {
  const byId = new Map(buses.map((bus) => [bus.id, bus]));
  // runpf ignores a table of DC lines unless an extension is switched on.
  for (const { bus: id, pMw, qMvar } of fixedInjections) {
    const bus = byId.get(id) as GridBus;
    bus.loadMw -= pMw;
    bus.loadMvar -= qMvar;
    if (pMw || qMvar)
      findings.count('ends of DC lines and other fixed injections become load at their bus', id);
  }
  for (const branch of branches) {
    const [from, to] = [branch.fromShunt?.b ?? 0, branch.toShunt?.b ?? 0];
    // What both ends have in common is charging, and so still goes out with the branch.
    const common = from * to > 0 ? Math.sign(from) * Math.min(Math.abs(from), Math.abs(to)) : 0;
    const rest = endShunts({ ...branch, b: -2 * common });
    branch.b += 2 * common;
    if (!branch.inService || (isZero(rest.from) && isZero(rest.to))) continue;
    findings.count('shunts at the ends of branches become shunts of their buses', branch.id);
    for (const end of ['from', 'to'] as const) {
      const bus = byId.get(branch[end]) as GridBus;
      bus.shuntMw += rest[end].g * baseMva;
      bus.shuntMvar += rest[end].b * baseMva;
    }
  }
}

/** MATPOWER knows one control: a generator that holds its own bus. */
export function noteLostControls(
  { buses, generators, branches, fixedInjections }: Grid,
  findings: Findings,
): void {
  for (const { id, voltageDependentLoad, switchedShunts } of buses) {
    if (voltageDependentLoad) findings.count('loads that follow the voltage become constant power', id);
    if (switchedShunts?.some(({ control }) => control)) findings.count('switched shunts become fixed', id);
  }
  for (const { id, inService, regulatedBus } of generators)
    if (inService && regulatedBus !== undefined)
      findings.count('generators that regulate a remote bus hold their own bus instead', id);
  for (const { id, inService, tapControl, impedanceCorrection } of branches) {
    if (inService && tapControl) findings.count('regulating taps become fixed', id);
    if (inService && impedanceCorrection) findings.count('correction tables are left out', id);
  }
  for (const { bus, voltageControl } of fixedInjections)
    if (voltageControl) findings.count('converters no longer hold a voltage', bus);
}
