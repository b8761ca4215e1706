import type { Admittance, GridBus } from '../../grid.js';
import { GRID_SETTINGS } from '../../settings.js';
import type { BranchData, CgmesCase, End } from '../cgmes-case.js';
import type { CimObject } from '../cim-model.js';
import { CLASSES, PHASE_TAP_CHANGERS } from '../classes.js';
import { ratingsOf } from '../limits.js';
import { bandOf, voltageTargetOf } from './regulation.js';
import { effectAt, positionOf, stepsOf, type TapEffect, tableRow } from './tap-changers.js';

/** A PowerTransformerEnd, in p.u. of its rated voltage and the system's power. Its tap lies between bus and impedance. */
interface Winding {
  data: CimObject;
  end?: End;
  r: number;
  x: number;
  shunt: Admittance;
  ohmsBase: number;
  /** The bus's p.u. voltage for 1 p.u. inside, with the taps. */
  turns: number;
  shiftDeg: number;
  effects: TapEffect[];
  /** Its ratio tap changer, if that can move under load. */
  onLoad?: CimObject;
}

export function readTransformers(cgmes: CgmesCase): void {
  for (const transformer of cgmes.model.all(...CLASSES.transformers)) {
    const windings = transformer
      .referrers('PowerTransformerEnd', 'PowerTransformer')
      .toSorted((a, b) => (a.optional('endNumber') ?? 0) - (b.optional('endNumber') ?? 0))
      .map((data) => readWinding(cgmes, data));
    if (windings.length < 2)
      transformer.refuse(`has ${windings.length} PowerTransformerEnds, and needs two or more`);
    turnByVectorGroup(cgmes, windings);
    if (windings.length === 2) addTwoWindings(cgmes, transformer, windings);
    else addStar(cgmes, transformer, windings);
  }
}

function readWinding(cgmes: CgmesCase, data: CimObject): Winding {
  const end = cgmes.end(data.follow('Terminal'));
  const ratedKv = data.positive('ratedU');
  const ohmsBase = ratedKv ** 2 / cgmes.baseMva;
  const changers = ['RatioTapChanger', ...PHASE_TAP_CHANGERS].flatMap((kind) =>
    data.referrers(kind, 'TransformerEnd'),
  );
  const effects = changers.map((changer) => currentEffect(cgmes, changer));
  const [r, x, g, b] = ['r', 'x', 'g', 'b'].map((property) => data.optional(property) ?? 0);
  return {
    data,
    end,
    r: r / ohmsBase,
    x: x / ohmsBase,
    shunt: { g: g * ohmsBase, b: b * ohmsBase },
    ohmsBase,
    turns: effects.reduce((turns, { ratio }) => turns * ratio, ratedKv / (end?.bus.baseKv ?? ratedKv)),
    shiftDeg: effects.reduce((sum, { shiftDeg }) => sum + shiftDeg, 0),
    effects,
    onLoad: changers.find(
      (changer) => changer.kind === 'RatioTapChanger' && changer.flag('ltcFlag') !== false,
    ),
  };
}

/** Most solvers leave the vector group out, and it changes no magnitude. It is kept where SV's angles show it. */
function turnByVectorGroup({ solved }: CgmesCase, windings: Winding[]): void {
  const lagDeg = ({ data }: Winding) => 30 * (data.optional('phaseAngleClock') ?? 0);
  const seen = windings.flatMap((winding) =>
    winding.end?.isOn && solved.has(winding.end.bus)
      ? { winding, innerDeg: winding.end.bus.vaDeg - winding.shiftDeg }
      : [],
  );
  const agreement = (weight: number) =>
    seen
      .map(({ winding, innerDeg }) => ((innerDeg + weight * lagDeg(winding)) * Math.PI) / 180)
      .reduce((sum, angle, _, [first]) => sum + Math.cos(angle - first), 0);
  if (agreement(1) > agreement(0)) for (const winding of windings) winding.shiftDeg -= lagDeg(winding);
}

function currentEffect(cgmes: CgmesCase, changer: CimObject): TapEffect {
  const position = positionOf(changer);
  const steps = stepsOf(changer);
  if (position < steps[0] || position > steps[steps.length - 1])
    cgmes.findings.count('tap changers stand outside their range, and are read as they stand', changer.name);
  if (changer.kind === 'PhaseTapChangerTabular' && !tableRow(changer, position))
    cgmes.findings.count('phase tap changers whose table lacks their step shift nothing', changer.name);
  const effect = effectAt(changer, position);
  return effect.ratio > 0 ? effect : changer.refuse(`has a ratio of ${effect.ratio} at step ${position}`);
}

/** The impedance and the shunts of windings in series, as their taps change them. */
function inSeries(windings: Winding[]): { r: number; x: number; shunts: Admittance[] } {
  const effects = windings.flatMap((winding) => winding.effects);
  const factor = (part: 'r' | 'x' | 'g' | 'b') =>
    effects.reduce((product, effect) => product * effect[part], 1);
  const total = (part: 'r' | 'x') => windings.reduce((sum, winding) => sum + winding[part], 0);
  const [shifterX] = windings.flatMap(({ effects: own, ohmsBase }) =>
    own.flatMap(({ ohmsX }) => (ohmsX === undefined ? [] : ohmsX / ohmsBase)),
  );
  return {
    r: total('r') * factor('r'),
    x: (shifterX ?? total('x')) * factor('x'),
    shunts: windings.map(({ shunt }) => ({ g: shunt.g * factor('g'), b: shunt.b * factor('b') })),
  };
}

/** CGMES writes the whole magnetising admittance at one end, though it lies in the core between both. */
function spread([first, second]: Admittance[]): Admittance[] {
  const half = { g: (first.g + second.g) / 2, b: (first.b + second.b) / 2 };
  return [first, second].every(({ g, b }) => g !== 0 || b !== 0) ? [first, second] : [half, half];
}

/** The branch starts at the winding whose tap can move, since only there does a tap change the ratio alone. */
function addTwoWindings(cgmes: CgmesCase, transformer: CimObject, windings: Winding[]): void {
  const rank = ({ onLoad }: Winding) => (onLoad ? (onLoad.flag('controlEnabled') ? 2 : 1) : 0);
  const [from, to] = windings.toSorted((a, b) => rank(b) - rank(a));
  const { r, x, shunts } = inSeries([from, to]);
  const scale = to.turns ** 2;
  const [fromShunt, toShunt] = spread(shunts).map(({ g, b }) => ({ g: g / scale, b: b / scale }));
  cgmes.addBranch(from.end, to.end, {
    name: transformer.name,
    mrid: transformer.id,
    r: r * scale,
    x: x * scale,
    b: 0,
    fromShunt,
    toShunt,
    ...tapOf(cgmes, from, from.turns / to.turns),
    shiftDeg: from.shiftDeg - to.shiftDeg,
    ...ratingsOf([from.end ?? [], to.end ?? []].flat()),
  });
}

function addStar(cgmes: CgmesCase, transformer: CimObject, windings: Winding[]): void {
  const near: Partial<GridBus> = windings[0].end?.bus ?? {};
  const star = cgmes.addBus(transformer, {
    baseKv: 0,
    vm: 1,
    vaDeg: 0,
    ...GRID_SETTINGS.starVoltageLimits,
    ...(near.area && { area: near.area }),
    ...(near.coordinates && { coordinates: near.coordinates }),
  });
  windings.forEach((winding, index) => {
    const { r, x, shunts } = inSeries([winding]);
    cgmes.addBranch(
      winding.end,
      { bus: star, isOn: true },
      {
        name: `${transformer.name} winding ${index + 1}`,
        mrid: winding.data.id,
        r,
        x,
        b: 0,
        fromShunt: shunts[0],
        ...tapOf(cgmes, winding, winding.turns),
        shiftDeg: winding.shiftDeg,
        ...ratingsOf(winding.end ? [winding.end] : []),
      },
    );
  });
}

/** A transformer that cannot move under load has the range of its one ratio, so that none is guessed for it. */
function tapOf(
  cgmes: CgmesCase,
  { onLoad, end }: Winding,
  ratio: number,
): Pick<BranchData, 'ratio' | 'ratioRange' | 'tapPositions' | 'tapControl'> {
  if (!onLoad || !end) return { ratio, ratioRange: { min: ratio, max: ratio } };
  const untapped = ratio / effectAt(onLoad, positionOf(onLoad)).ratio;
  const ratios = stepsOf(onLoad)
    .map((step) => untapped * effectAt(onLoad, step).ratio)
    .filter((one) => one > 0)
    .sort((a, b) => a - b);
  const [min = ratio, max = ratio] = [ratios[0], ratios.at(-1)];
  const target = voltageTargetOf(cgmes, onLoad, end.bus);
  return {
    ratio,
    ratioRange: { min, max },
    tapPositions: ratios.length,
    ...(target && { tapControl: bandOf(target) }),
  };
}
