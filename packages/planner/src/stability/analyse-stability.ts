import {
  type Fault,
  InputError,
  type InputHash,
  isDynamic,
  listControls,
  type PointSettings,
  type Study,
  settingsInState,
  type TupleDeviation,
  type TupleLabel,
  type TupleMargin,
  withinRange,
} from '@var/model';
import { initialSettings, type PvCurve, TupleFlow } from '@var/powerflow';
import { type Executor, rankMargins, type TupleNose, withExecutors } from '@var/security';
import { sweepInParts } from '../verification/sweep-in-parts.js';
import type { AssessOptions } from '../verify.js';
import {
  type BusCurves,
  busCurves,
  largestDeviationIn,
  marginOf,
  tupleLabel,
  weakestBuses,
} from './labels.js';
import { STABILITY } from './settings.js';

/** The content of `stability.json`. Buses bear the grid file's numbers, and margins are shares of the load. */
export interface Stability {
  version: 1;
  study: string;
  stage?: string;
  /** Whether the sizes and settings are those of a plan, or those of the grid file. */
  basis: 'plan' | 'grid';
  /** `limits.loadMargin`, and whether every tuple has it. Both are absent without that key. */
  required?: number;
  isMet?: boolean;
  /** All of them were examined. */
  tuples: number;
  /** Those with the least margins, the least first. */
  ranking: TupleMargin[];
  /** Those without a solution within the units' limits of Q, at their load or at much less. They have no margin. */
  unsolved: { count: number; first: TupleLabel[] };
  largestDeviation?: TupleDeviation;
  /** Of the worst tuples, each state once. */
  pvCurves: TuplePvCurve[];
  /** In the worst tuple. */
  qvCurves: BusQvCurve[];
  inputs?: InputHash[];
  warnings?: Fault[];
}

export interface TuplePvCurve extends TupleMargin, BusCurves {
  /** The buses whose units and dynamic assets run out of Mvar, in that order, each with the loading at which they do. */
  exhausted: { bus: number; units: string[]; loading: number }[];
}

export interface BusQvCurve extends TupleLabel {
  bus: number;
  /** How much more reactive load the bus carries; negative is a deficit. Null if no voltage gives a solution. */
  reserveMvar: number | null;
  /** If not, the reserve is at least as given. */
  hasBottom: boolean;
  points: { vm: number; qMvar: number }[];
}

export interface StabilityOptions extends AssessOptions {
  /** How many tuples to rank. Default 25. */
  top?: number;
  /** The buses, by number, that get Q-V curves and stand in the P-V curves. Default: the weakest. */
  buses?: number[];
}

interface Operated {
  study: Study;
  sizes: Float64Array;
  settings: PointSettings[];
}

const { analysis: ANALYSIS } = STABILITY;
/** That of `limits.loadMargin`. */
const TOLERANCE = 1e-3;

/** How far each tuple is from voltage collapse: under a plan's sizes and settings or, without them, as the grid stands. */
export async function analyseStability(
  given: Pick<Operated, 'study'> & Partial<Operated>,
  options: StabilityOptions = {},
): Promise<Stability> {
  const { loadMargin: required, ...limits } = given.study.limits;
  const operated = operatedAs({ ...given, study: { ...given.study, limits } });
  const { study } = operated;
  const named = options.buses && [...new Set(options.buses)].map((id) => busIndex(study, id));
  return withExecutors([study], options, async ([executor]) => {
    const { least: ranking, unsolved, survey } = await rank(executor, operated, options);
    const worst = ranking
      .filter(({ state }, k) => ranking.findIndex((other) => other.state === state) === k)
      .slice(0, ANALYSIS.curves);
    const curves = await executor.run(
      'curve',
      worst.map(({ point, state }) => ({
        point,
        state,
        sizes: operated.sizes,
        settings: operated.settings[point],
        horizon: ANALYSIS.horizon,
        locatesLimits: true,
      })),
    );
    const hasUnits = new Set(study.network.generators.map(({ bus }) => bus));
    const weakest = () =>
      curves[0] ? weakestBuses(curves[0], ANALYSIS.qvBuses, (bus) => !hasUnits.has(bus)) : [];
    return {
      version: 1,
      study: study.name,
      stage: study.stage,
      basis: given.settings ? 'plan' : 'grid',
      required,
      isMet:
        required === undefined
          ? undefined
          : unsolved.count === 0 && !(ranking[0]?.margin < required - TOLERANCE),
      tuples: survey.tuples,
      ranking: ranking.map((nose) => marginOf(study, nose)),
      unsolved: { ...unsolved, first: unsolved.first.map((tuple) => tupleLabel(study, tuple)) },
      largestDeviation: largestDeviationIn(study, survey),
      pvCurves: worst.map((nose, k) => ({
        ...marginOf(study, nose),
        ...busCurves(study, curves[k], named ?? weakestBuses(curves[k], ANALYSIS.buses)),
        exhausted: exhaustedIn(operated, nose, curves[k]),
      })),
      qvCurves: qvCurvesIn(operated, ranking[0] ?? { point: 0, state: 0 }, named ?? weakest()),
    };
  });
}

function operatedAs({ study, sizes, settings }: Pick<Operated, 'study'> & Partial<Operated>): Operated {
  if (sizes && settings) {
    if (settings.length === 0)
      throw new InputError({ message: 'The plan has no settings: it was not secure when it was made.' });
    const controls = listControls(study);
    return { study, sizes, settings: settings.map((own) => withinRange(controls, sizes, own)) };
  }
  const bare = { ...study, candidates: [] };
  const fromFile = { normal: initialSettings(bare), moves: [] };
  return { study: bare, sizes: new Float64Array(0), settings: study.points.map(() => fromFile) };
}

function busIndex({ network }: Study, id: number): number {
  const bus = network.buses.findIndex((other) => other.id === id);
  if (bus < 0) throw new InputError({ message: `The grid has no bus ${id} in service.` });
  return bus;
}

/** The hardest tuples go first, since their margins spare most others a curve. */
async function rank(executor: Executor, { study, sizes, settings }: Operated, options: StabilityOptions) {
  const { top: keep = ANALYSIS.ranked, onProgress } = options;
  const points = settings.map((own, point) => ({ point, settings: own }));
  const report = (phase: string) => (done: number) =>
    onProgress?.({ phase, done, total: points.length, stage: study.stage });
  const survey = await sweepInParts(executor, points, sizes, {
    onProgress: report('Power flows of all tuples'),
  });
  const { byDeviation = [], byReserve = [] } = survey.hardest ?? {};
  const most = Math.max(ANALYSIS.hardest, Math.floor(ANALYSIS.hardestTuples / points.length));
  const hard = [...byDeviation.slice(0, most), ...byReserve.slice(0, most)];
  const states = [...new Set(hard.map(({ state }) => state))];
  const hardest = [...new Set(hard.map(({ point }) => point))].map((point) => ({ ...points[point], states }));
  const [{ least: first }] = await executor.run('margins', [
    { points: hardest, sizes, horizon: ANALYSIS.horizon, keep },
  ]);
  const horizon = first.length === keep ? first[keep - 1].margin + TOLERANCE : ANALYSIS.horizon;
  const margins = await rankMargins(executor, { points, sizes, horizon, keep }, report('Load margins'));
  return { ...margins, survey };
}

function exhaustedIn({ study, sizes }: Operated, { state }: TupleNose, { limited }: PvCurve) {
  const { buses, generators } = study.network;
  const { outGenerators } = study.states[state];
  return limited
    .filter(({ side }) => side === 'max')
    .map(({ bus, loading }) => ({
      bus: buses[bus].id,
      units: [
        ...generators.filter((unit, k) => unit.bus === bus && !outGenerators.includes(k)).map(({ id }) => id),
        ...study.candidates
          .filter((asset, k) => asset.bus === bus && sizes[k] > 0 && isDynamic(asset.type))
          .map(({ type }) => type),
      ],
      loading,
    }));
}

function qvCurvesIn(
  { study, sizes, settings }: Operated,
  tuple: Pick<TupleNose, 'point' | 'state'>,
  buses: number[],
): BusQvCurve[] {
  const { point, state } = tuple;
  const { baseMva } = study.network;
  const flow = new TupleFlow({ ...study, releasesVoltage: true });
  flow.setPoint(point, sizes);
  return buses.map((bus) => {
    const label = { ...tupleLabel(study, tuple), bus: study.network.buses[bus].id };
    if (study.states[state].lostBuses.includes(bus))
      return { ...label, reserveMvar: null, hasBottom: false, points: [] };
    flow.solve(0, settings[point].normal);
    const { points, reserve, hasBottom } = flow.qvCurve(state, settingsInState(settings[point], state), bus);
    return {
      ...label,
      reserveMvar: points.length > 0 ? reserve * baseMva : null,
      hasBottom,
      points: points.map(({ vm, q }) => ({ vm, qMvar: q * baseMva })),
    };
  });
}
