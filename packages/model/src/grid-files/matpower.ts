import type { FixedInjection, GeneratorCost, Grid, GridBranch, GridBus, GridGenerator } from '../grid.js';
import type { Findings } from './findings.js';

const BUS_TYPES = ['pq', 'pv', 'slack', 'isolated'] as const;

/** A first reader, for tables of plain numbers. */
export function parseMatpower(text: string, findings: Findings): Grid {
  const code = text.replace(/%.*/g, '');
  if (/^\s*mpc\.\w+\(/m.test(code)) findings.refuse('statements that change the case are not read yet');
  const table = (name: string) =>
    (new RegExp(`mpc\\.${name}\\s*=\\s*\\[([^\\]]*)\\]`).exec(code)?.[1] ?? '')
      .split(/[;\n]/)
      .filter((row) => row.trim())
      .map((row) =>
        row
          .trim()
          .split(/[\s,]+/)
          .map((cell) => {
            const value = Number(cell.replace('Inf', 'Infinity'));
            return Number.isNaN(value) ? findings.refuse(`${cell} is not a number`) : value;
          }),
      );
  const baseMva = Number(/mpc\.baseMVA\s*=\s*([\d.]+)/.exec(code)?.[1]);
  const counts = new Map<string, number>();
  const next = (key: string) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key);
  const costs = table('gencost').map(
    ([model, , , n, ...v]): GeneratorCost =>
      model === 2
        ? { kind: 'polynomial', coefficients: v.slice(0, n).reverse() }
        : {
            kind: 'piecewise',
            points: Array.from({ length: n }, (_, k) => ({ mw: v[2 * k], cost: v[2 * k + 1] })),
          },
  );
  const buses = table('bus').map(
    (v): GridBus => ({
      id: v[0],
      type: BUS_TYPES[v[1] - 1],
      loadMw: v[2],
      loadMvar: v[3],
      shuntMw: v[4],
      shuntMvar: v[5],
      vm: v[7],
      vaDeg: v[8],
      baseKv: v[9],
      vmMax: v[11],
      vmMin: v[12],
    }),
  );
  const generators = table('gen').map(
    (v, k): GridGenerator => ({
      id: `${v[0]}-${next(`${v[0]}`)}`,
      bus: v[0],
      pMw: v[1],
      qMvar: v[2],
      qMaxMvar: v[3],
      qMinMvar: v[4],
      vmSet: v[5],
      ratingMva: v[6] || baseMva,
      inService: v[7] > 0,
      pMaxMw: v[8],
      pMinMw: v[9],
      cost: costs[k],
    }),
  );
  const branches = table('branch').map(
    (v): GridBranch => ({
      id: `${v[0]}-${v[1]}-${next(`${Math.min(v[0], v[1])}-${Math.max(v[0], v[1])}`)}`,
      from: v[0],
      to: v[1],
      r: v[2],
      x: v[3],
      b: v[4],
      rateMva: v[5],
      ratio: v[8],
      shiftDeg: v[9],
      inService: v[10] > 0,
      angleMinDeg: (v[11] || v[12]) && v[11] > -360 ? v[11] : -Infinity,
      angleMaxDeg: (v[11] || v[12]) && v[12] < 360 ? v[12] : Infinity,
    }),
  );
  const fixedInjections = table('dcline')
    .filter((v) => v[2] > 0)
    .flatMap((v): FixedInjection[] => [
      { bus: v[0], pMw: -v[3], qMvar: v[5] },
      { bus: v[1], pMw: v[3] - v[15] - v[16] * v[3], qMvar: v[6] },
    ]);
  return { baseMva, buses, generators, branches, fixedInjections };
}
