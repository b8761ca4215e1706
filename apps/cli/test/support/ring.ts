import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@var/testing';

/**
 * A ring of equal lines and loads, fed at bus 1. When a line next to the source trips, the ring becomes
 * one long feeder, and its far end sags.
 */
export function ringGrid({ buses = 6, loadMw = 100, pMaxMw = 500 } = {}): string {
  const ids = Array.from({ length: buses }, (_, k) => k + 1);
  const [mw, x] = [loadMw / (buses - 1), 0.36 / buses];
  const bus = (id: number) => (id === 1 ? '1 3 0 0' : `${id} 1 ${mw} ${0.4 * mw}`);
  return `function mpc = ring
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
${ids.map((id) => `${bus(id)} 0 0 1 1 0 132 1 1.05 0.95;`).join('\n')}
];
mpc.gen = [1 ${loadMw} 0 300 -300 1.05 100 1 ${pMaxMw} 0];
mpc.branch = [
${ids.map((id) => `${id} ${(id % buses) + 1} ${x / 10} ${x} 0 0 0 0 0 0 1 -360 360;`).join('\n')}
];
mpc.gencost = [2 0 0 2 10 0];
`;
}

/** Keys that only the linear master knows. */
export const OPERATED = { controls: { atReactiveLimit: 'release' }, dispatch: { balance: 'distributed' } };

interface RingOptions {
  buses?: number;
  periods?: number;
  /** Replaces keys of the study. */
  study?: Record<string, unknown>;
}

/** A scratch folder with ring.m and study.json, which needs a capacitor at the bus opposite the source. */
export function ringFolder({ buses = 6, periods = 4, study }: RingOptions = {}): string {
  const folder = scratchFolder();
  const factors = Array.from({ length: periods }, (_, k) => `${k + 1},${0.4 + (0.6 * (k + 1)) / periods}\n`);
  const document = {
    version: 1,
    name: 'Ring',
    network: { file: 'ring.m', busNames: 'names.csv' },
    limits: { contingencyVoltage: { min: 0.95, max: 1.1 }, voltage: { min: 0.95, max: 1.1 } },
    load: { profile: 'load.csv' },
    contingencies: 'all-lines',
    candidates: [{ bus: buses / 2 + 1, type: 'capacitor', costPerMvar: 8, maxMvar: 100 }],
    ...study,
  };
  writeFileSync(join(folder, 'ring.m'), ringGrid({ buses, loadMw: 150 }));
  writeFileSync(join(folder, 'names.csv'), `bus,name\n1,Source\n${buses / 2 + 1},Far End\n`);
  writeFileSync(join(folder, 'load.csv'), `period,factor\n${factors.join('')}`);
  writeFileSync(join(folder, 'study.json'), JSON.stringify(document, null, 2));
  return folder;
}
