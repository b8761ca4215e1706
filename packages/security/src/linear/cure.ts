import { changedBuses, type LimitKind, NEGLIGIBLE_SIZE, type PointSettings } from '@var/model';
import type { Limit } from '@var/powerflow';
import type { Engine } from '../engine.js';
import { type DescentPoint, descend } from './descend.js';
import type { SetAside } from './exceptions.js';
import { localSearch } from './local.js';
import { scaleOf } from './scan.js';
import { LINEAR } from './settings.js';
import type { WatchedPoint } from './watched-flows.js';

/** Asks whether one state of a point can be secured, beside normal operation alone, with every candidate free. */
export interface CureRequest {
  at: WatchedPoint;
  state: number;
  sizes: Float64Array;
  upper: Float64Array;
  exceptions: SetAside[];
  isCoarse?: boolean;
}

/** A limit that still fails, with its excess in p.u.; or a collapse, with the relief that it still needs. */
export interface Failure extends SetAside, Pick<Limit, 'side' | 'element' | 'bus'> {
  point: number;
  excess: number;
  /** Whether it fails only together with other contingencies. */
  isConflict?: boolean;
  /** The controls whose steps are too coarse for it, or whose moves are too few. */
  devices?: { places: number[]; rule: 'step' | 'moves' };
  /** The sizes that would cure it, if their caps allowed. */
  beyondCaps?: { candidate: number; size: number }[];
}

export interface Cure {
  /** None if it can be cured, and then by these sizes and settings. */
  failures: Failure[];
  sizes: Float64Array;
  settings: PointSettings;
}

/** Those that Mvar do least for come first: chasing them can break the others. */
const HARDEST_FIRST: LimitKind[] = ['slack', 'current', 'margin', 'deviation', 'reactive', 'voltage'];
/** Without its cap, an asset may be this many times as large, or this many Mvar if that is more. */
const UNCAPPED = { times: 10, mvar: 3000 };
/** Where more candidates than this stand at their caps, the caps are not what is wrong. */
const MOST_CAPPED = 20;

export async function tryToCure(engine: Engine, request: CureRequest): Promise<Cure> {
  const { flows, layout } = localSearch(engine);
  const { at, state, sizes, upper } = request;
  const watches = at.watches
    .filter((watch) => watch.state === 0 || watch.state === state)
    .map((watch) => ({ state: watch.state }));
  const settings = {
    normal: at.settings.normal,
    moves: at.settings.moves.filter((move) => move.state === state),
  };
  const failures: Failure[] = [];
  const search = (from: WatchedPoint, start: Float64Array, caps: Float64Array) =>
    descend(flows, layout, {
      points: [from],
      sizes: start,
      lower: sizes,
      upper: caps,
      exceptions: [...request.exceptions, ...failures],
      excessPrice: LINEAR.excessPrices.at(-1) as number,
      goal: 'security',
      isCoarse: request.isCoarse,
      radius: LINEAR.radius.first,
      inSteps: false,
      mayMove: engine.study.correctiveRange !== undefined,
    });

  for (;;) {
    const result = await search({ point: at.point, settings, watches }, sizes, upper);
    const [found] = result.points;
    if (!found.insecure.includes(state)) return { failures, sizes: result.sizes, settings: found.settings };
    const failing = failuresOf(engine, found, state);
    const capped = [...upper.keys()].filter(
      (k) => upper[k] > 0 && result.sizes[k] > upper[k] - NEGLIGIBLE_SIZE,
    );
    if (capped.length > 0 && capped.length <= MOST_CAPPED) {
      const lifted = (size: number) =>
        Math.max(UNCAPPED.times * size, UNCAPPED.mvar / engine.study.network.baseMva);
      const uncapped = await search(
        found,
        result.sizes,
        upper.map((size, k) => (capped.includes(k) ? lifted(size) : size)),
      );
      const beyondCaps = capped
        .map((candidate) => ({ candidate, size: uncapped.sizes[candidate] }))
        .filter(({ candidate, size }) => size > upper[candidate]);
      if (uncapped.secure && beyondCaps.length > 0)
        for (const failure of failing) failure.beyondCaps = beyondCaps;
    }
    failures.push(...failing);
    if (failing[0].kind === 'diverged') return { failures, sizes, settings };
  }
}

/** What to set aside of a state that fails: its hardest kind of limit; in normal operation, each such limit by itself. */
export function failuresOf(
  { flow, study }: Pick<Engine, 'flow' | 'study'>,
  at: DescentPoint,
  state: number,
): Failure[] {
  const { point } = at;
  const watch = at.watches.find((other) => other.state === state);
  const exceeded = at.tight.filter(
    (found) => found.state === state && found.limit >= 0 && found.excess > LINEAR.acceptedExcess,
  );
  if (watch?.collapsed || exceeded.length === 0) {
    const { outBranches, outGenerators, changes } = study.states[state];
    const near =
      study.network.branches[outBranches[0]]?.from ??
      study.network.generators[outGenerators[0]]?.bus ??
      changedBuses(changes)[0] ??
      0;
    const { bus = near, side = 'min' } = watch?.easing?.supports[0] ?? {};
    return [
      {
        point,
        state,
        kind: 'diverged',
        side,
        bus,
        element: String(study.network.buses[bus].id),
        excess: watch?.collapsed ?? 1,
      },
    ];
  }
  const hardest = HARDEST_FIRST.find((kind) =>
    exceeded.some(({ limit }) => flow.limits[limit].kind === kind),
  );
  const ofKind = exceeded.filter(({ limit }) => flow.limits[limit].kind === hardest);
  return (state === 0 ? ofKind : ofKind.slice(0, 1)).map(
    ({ limit, excess: scaled, bus = flow.limits[limit].bus }) => {
      const { kind, side, element } = flow.limits[limit];
      const failure = {
        point,
        state,
        kind,
        side,
        element,
        bus,
        excess: scaled / scaleOf(flow.limits[limit]),
      };
      if (state > 0) return failure;
      const { normalVoltage, contingencyVoltage } = study.limits;
      const easing =
        kind === 'voltage' ? Math.abs(normalVoltage[bus][side] - contingencyVoltage[bus][side]) : 0;
      return { ...failure, only: { side, element, afterOutages: failure.excess > easing } };
    },
  );
}
