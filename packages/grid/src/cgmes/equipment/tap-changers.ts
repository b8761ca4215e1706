import { GRID_SETTINGS } from '../../settings.js';
import type { CimObject } from '../cim-model.js';

const RADIANS_PER_DEGREE = Math.PI / 180;

/** What a tap changer does to its winding at one position. `r`, `x`, `g` and `b` are factors. */
export interface TapEffect {
  ratio: number;
  shiftDeg: number;
  r: number;
  x: number;
  g: number;
  b: number;
  /** The transformer's reactance in ohms at this winding, where a phase shifter sets it. */
  ohmsX?: number;
}

const NEUTRAL: TapEffect = { ratio: 1, shiftDeg: 0, r: 1, x: 1, g: 1, b: 1 };

/** The solved position, since the solver may have moved the tap from that of SSH. */
export function positionOf(changer: CimObject): number {
  const [solved] = changer.referrers('SvTapStep', 'TapChanger');
  return (
    solved?.optional('position') ??
    changer.optional('step') ??
    changer.optional('normalStep') ??
    changer.number('neutralStep')
  );
}

export function stepsOf(changer: CimObject): number[] {
  const [low, high] = [changer.number('lowStep'), changer.number('highStep')].sort((a, b) => a - b);
  const { maxSteps } = GRID_SETTINGS.cgmes;
  if (high - low >= maxSteps) changer.refuse(`has more than the limit of ${maxSteps} steps`);
  return Array.from({ length: high - low + 1 }, (_, index) => low + index);
}

/** The row of the changer's table for a step, if it has both. */
export function tableRow(changer: CimObject, step: number): CimObject | undefined {
  const kind = changer.kind === 'RatioTapChanger' ? 'RatioTapChangerTable' : 'PhaseTapChangerTable';
  const rows = changer.find(kind)?.referrers(`${kind}Point`, kind);
  return rows?.find((row) => row.number('step') === Math.round(step));
}

/** The formulas are those of ENTSO-E's "Phase Shift Transformers Modelling". */
export function effectAt(changer: CimObject, step: number): TapEffect {
  const row = tableRow(changer, step);
  if (row) {
    const [r, x, g, b] = ['r', 'x', 'g', 'b'].map((percent) => 1 + (row.optional(percent) ?? 0) / 100);
    return { ratio: row.optional('ratio') || 1, shiftDeg: row.optional('angle') ?? 0, r, x, g, b };
  }
  if (changer.kind === 'PhaseTapChangerTabular') return NEUTRAL;
  const neutral = changer.number('neutralStep');
  if (changer.kind === 'RatioTapChanger')
    return {
      ...NEUTRAL,
      ratio: 1 + ((step - neutral) * (changer.optional('stepVoltageIncrement') ?? 0)) / 100,
    };
  const { ratio, angle } = phaseShift(changer, step - neutral);
  const ohmsX = shifterReactance(changer, angle, neutral);
  return { ...NEUTRAL, ratio, shiftDeg: angle / RADIANS_PER_DEGREE, ohmsX };
}

const connectionAngle = (changer: CimObject) => changer.number('windingConnectionAngle') * RADIANS_PER_DEGREE;

/** At so many steps from neutral. The angle is in radians. */
function phaseShift(changer: CimObject, steps: number): { ratio: number; angle: number } {
  if (changer.kind === 'PhaseTapChangerLinear')
    return { ratio: 1, angle: steps * changer.number('stepPhaseShiftIncrement') * RADIANS_PER_DEGREE };
  const boost = (steps * changer.number('voltageStepIncrement')) / 100;
  if (changer.kind === 'PhaseTapChangerSymmetrical') return { ratio: 1, angle: 2 * Math.atan(boost / 2) };
  const theta = connectionAngle(changer);
  const [re, im] = [1 + boost * Math.cos(theta), boost * Math.sin(theta)];
  return { ratio: Math.hypot(re, im), angle: Math.atan2(im, re) };
}

/**
 * From the winding's own x at neutral to `xMax` at the largest shift, with the square of the series voltage.
 * CGMES 3.0 lets that x win over `xMin`.
 */
function shifterReactance(changer: CimObject, angle: number, neutral: number): number | undefined {
  const ownX = changer.follow('TransformerEnd').optional('x') ?? 0;
  const [xMin, xMax] = [ownX || (changer.optional('xMin') ?? 0), changer.optional('xMax') ?? 0];
  const extremes = ['lowStep', 'highStep'].map(
    (end) => phaseShift(changer, changer.number(end) - neutral).angle,
  );
  const largest = Math.max(...extremes);
  if (!(xMin > 0 && xMax >= xMin && largest > 0)) return undefined;
  const boostAt = (shift: number) =>
    changer.kind === 'PhaseTapChangerAsymmetrical'
      ? Math.sin(shift) / Math.sin(connectionAngle(changer) - shift)
      : Math.sin(shift / 2);
  return xMin + (xMax - xMin) * (boostAt(angle) / boostAt(largest)) ** 2;
}
