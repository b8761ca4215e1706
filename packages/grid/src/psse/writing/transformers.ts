// Every transformer is written with CW = CZ = CM = 1 and NOMV = 0: in p.u. of the system base and of the buses'
// base voltages, which all programs read alike.
import type { Admittance, GridBranch } from '../../grid.js';
import { endShunts, isZero } from '../../writing/end-shunts.js';
import { fittingName, isLine, ratingsOf } from './lines.js';
import { busNumber, type RawWriting, type SectionWriter } from './raw-writing.js';
import { numberIn, type Values } from './record-formats.js';
import type { Star } from './stars.js';

/** By the windings that are in service, as binary digits. No status leaves one alone, which carries no power. */
const STAR_STATUS: Record<string, number> = { '111': 1, '101': 2, '110': 3, '011': 4 };

const statusOf = ({ legs }: Star) =>
  STAR_STATUS[legs.map(({ inService }) => Number(inService)).join('')] ?? 0;

function twoWindings({ grid, stars }: RawWriting): GridBranch[] {
  const starBuses = new Set(stars.map(({ bus }) => bus.id));
  return grid.branches.filter((branch) => !isLine(branch) && !starBuses.has(branch.to));
}

/** A transformer has one shunt, at its first bus. The others of those in service must stand at their buses. */
export function shuntsLeftOver(raw: RawWriting): { bus: number; shunt: Admittance }[] {
  const ends = [
    ...twoWindings(raw).map((branch) => ({ branch, end: 'to' as const })),
    ...raw.stars.flatMap((star) =>
      star.legs.slice(statusOf(star) === 0 ? 0 : 1).map((branch) => ({ branch, end: 'from' as const })),
    ),
  ];
  return ends.flatMap(({ branch, end }) => {
    const shunt = endShunts(branch)[end];
    if (!branch.inService || isZero(shunt)) return [];
    raw.findings.count("shunts at the far ends of transformers become fixed shunts, called 'TR'", branch.id);
    return [{ bus: branch[end], shunt }];
  });
}

export const writeTransformers: SectionWriter = (raw) => {
  const { formats, grid } = raw;
  const sources = raw.source.byId('transformer', 'transformer', [
    'impedances',
    'winding',
    'winding',
    'winding',
  ]);
  const pairs = twoWindings(raw).flatMap((branch) => {
    const [head, , winding] = sources.get(branch.id) ?? [];
    return [
      formats.transformer.write(
        { ...fittingName(branch, raw), ...head, ...headOf(branch, raw), STAT: Number(branch.inService) },
        branch.name,
      ),
      formats.impedance.write({ 'R1-2': branch.r, 'X1-2': branch.x, 'SBASE1-2': grid.baseMva }),
      formats.winding.write(windingOf(branch, winding, raw)),
      formats.farWinding.write({ WINDV: 1 }),
    ];
  });
  const triples = raw.stars.flatMap((star) => {
    const [head, , ...windings] = sources.get(star.bus.name?.replace('star of ', '') ?? '') ?? [];
    return [
      formats.transformer.write({ ...head, ...headOf(star.legs[0], raw), STAT: statusOf(star) }),
      formats.impedances.write(impedancesOf(star, grid.baseMva)),
      ...star.legs.map((leg, k) => formats.winding.write(windingOf(leg, windings[k], raw))),
    ];
  });
  return [...pairs, ...triples];
};

function headOf(first: GridBranch, { names }: RawWriting): Values {
  const { buses, circuit } = names.branches.get(first.id) as { buses: number[]; circuit: string };
  const { g, b } = endShunts(first).from;
  return { I: buses[0], J: buses[1], K: buses[2], CKT: circuit, CW: 1, CZ: 1, CM: 1, MAG1: g, MAG2: b };
}

/** The impedance between two windings is the sum of their legs'. */
function impedancesOf({ bus, legs }: Star, baseMva: number): Values {
  const values: Values = { VMSTAR: bus.vm, ANSTAR: bus.vaDeg };
  ['1-2', '2-3', '3-1'].forEach((pair, k) => {
    const [leg, next] = [legs[k], legs[(k + 1) % 3]];
    values[`R${pair}`] = leg.r + next.r;
    values[`X${pair}`] = leg.x + next.x;
    values[`SBASE${pair}`] = baseMva;
  });
  return values;
}

function windingOf(branch: GridBranch, source: Values | undefined, raw: RawWriting): Values {
  return {
    ...source,
    WINDV: branch.ratio || 1,
    NOMV: 0,
    ANG: branch.shiftDeg,
    ...ratingsOf(branch),
    TAB: raw.tables.numberFor(branch, numberIn(source, 'TAB')),
    ...controlOf(branch, source, raw),
  };
}

/** COD 1 and 2 move the ratio, and 3 and 5 the angle. A minus sign suspends the control. */
function controlOf(branch: GridBranch, source: Values | undefined, raw: RawWriting): Values {
  const { ratioRange, tapPositions, tapControl } = branch;
  const code = numberIn(source, 'COD');
  const COD = raw.isSolved || code === 1 ? -Math.abs(code) : code;
  if (!ratioRange) {
    const movesAngle = [3, 5].includes(Math.abs(code));
    return movesAngle ? { COD } : { COD: 0, RMA: undefined, RMI: undefined };
  }
  const range = { RMA: ratioRange.max, RMI: ratioRange.min, NTP: tapPositions ?? source?.NTP };
  if (!tapControl) return { ...range, COD: Math.abs(code) === 2 ? COD : -1 };
  const regulated = busNumber(raw, tapControl.regulatedBus);
  // The sign tells on which side of the transformer a remote bus lies.
  const CONT = numberIn(source, 'CONT') === -regulated ? -regulated : regulated;
  return { ...range, COD: 1, CONT, VMA: tapControl.vmHigh, VMI: tapControl.vmLow };
}
