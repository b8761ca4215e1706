import { GRID_SETTINGS } from '../../settings.js';
import type { CgmesCase } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES } from '../classes.js';
import { ratingsOf } from '../limits.js';
import { isClosed, terminalsOf } from '../terminals.js';

/** Lines, series compensators and equivalent branches. */
export function readLines(cgmes: CgmesCase): void {
  const { baseMva, findings } = cgmes;
  for (const line of cgmes.model.all(...CLASSES.lines)) {
    const [from, to] = cgmes.ends(line, 2);
    const ends = [from ?? [], to ?? []].flat();
    if (ends.length === 0) continue;
    const [fromKv, toKv] = [ends[0].bus.baseKv, ends[ends.length - 1].bus.baseKv];
    const [ohmsR, ohmsX] = [line.optional('r') ?? 0, line.number('x')];
    if ((line.optional('r21') || ohmsR) !== ohmsR || (line.optional('x21') || ohmsX) !== ohmsX)
      findings.count(
        'equivalent branches have their r and x in both directions, and not r21 and x21',
        line.name,
      );
    const ohmsBase = (fromKv * toKv) / baseMva;
    const [r, x] = [ohmsR / ohmsBase, ohmsX / ohmsBase];
    const [g, b] = ['gch', 'bch'].map((property) => (line.optional(property) ?? 0) * ohmsBase);
    const data = { name: line.name, mrid: line.id, r, x, b, ratio: 0, shiftDeg: 0, ...ratingsOf(ends) };
    const isJumper = Math.hypot(r, x) < GRID_SETTINGS.negligibleImpedance;
    if (fromKv !== toKv && isJumper) data.ratio = toKv / fromKv;
    // A tie line may join bases such as 380 and 400 kV. With k their ratio, y·(k − 1) at each end makes the π exact.
    const shunt = (k: number) => {
      const series = isJumper ? 0 : (k - 1) / (r * r + x * x);
      return { g: (k * g) / 2 + series * r, b: ((k - 1) * b) / 2 - series * x };
    };
    const isPlain = fromKv === toKv && g === 0;
    cgmes.addBranch(from, to, {
      ...data,
      ...(!isPlain && { fromShunt: shunt(fromKv / toKv), toShunt: shunt(toKv / fromKv) }),
    });
  }
}

/** A switch between two buses, such as a retained coupler, is a branch of next to no impedance. */
export function readSwitches(cgmes: CgmesCase): void {
  for (const device of cgmes.model.all(...CLASSES.switches)) {
    const [from, to] = endsOfSwitch(cgmes, device);
    if (!from || !to || from.bus === to.bus || !(from.isOn || device.flag('retained'))) continue;
    cgmes.addBranch(from, to, {
      name: device.name,
      mrid: device.id,
      r: 0,
      x: GRID_SETTINGS.jumperReactance,
      b: 0,
      ratio: from.bus.baseKv === to.bus.baseKv ? 0 : to.bus.baseKv / from.bus.baseKv,
      shiftDeg: 0,
      ...ratingsOf([from, to]),
    });
  }
}

function endsOfSwitch(cgmes: CgmesCase, device: CimObject) {
  const isOn = isClosed(device);
  return terminalsOf(device).map((terminal) => {
    const bus = cgmes.busAt(terminal);
    return bus && { terminal, bus, isOn };
  });
}
