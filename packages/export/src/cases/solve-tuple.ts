import {
  type ControlKind,
  dispatchAt,
  holdsVoltage,
  type Loads,
  loadsAt,
  type PlanFiles,
  powerAfter,
  runningAt,
  type Study,
  settingsInState,
  slackGeneratorsIn,
  withinRange,
} from '@var/model';
import type { TupleFlow } from '@var/powerflow';
import type { Tuple } from './choose-tuples.js';

/** A tuple at a plan's sizes and settings. It holds until `flow` solves another. */
export interface SolvedTuple extends Tuple {
  study: Study;
  flow: TupleFlow;
  sizes: Float64Array;
  /** In p.u.; nothing where the element has no such control. */
  setting(kind: ControlKind, index: number): number | undefined;
  /** With the contingency's own changes. */
  loads: Loads;
  /** The candidate that the contingency takes out, or −1. */
  outAsset: number;
  /** By generator. */
  running: Uint8Array;
  /** By index: the buses that are cut off, at which something regulates a voltage, and that hold an angle. */
  lost: Set<number>;
  regulating: Set<number>;
  slacks: Set<number>;
}

/** Solves a tuple as the proof does, and then to full accuracy. Nothing comes of one that has no solution. */
export function solveTuple(
  flow: TupleFlow,
  stored: PlanFiles,
  { point, state }: Tuple,
): SolvedTuple | undefined {
  const { study, sizes } = stored;
  const settings = withinRange(flow.controls, sizes, stored.settings[point]);
  const values = settingsInState(settings, state);
  flow.stayAtPoint(point, sizes);
  if (state > 0) flow.solve(0, settings.normal);
  if (!flow.solve(state, values) || !flow.refine()) return undefined;

  const places = new Map(flow.controls.map(({ kind, index }, place) => [`${kind} ${index}`, place]));
  const running = Uint8Array.from(runningAt(study, point));
  for (const unit of study.states[state].outGenerators) running[unit] = 0;
  const slackUnits = slackGeneratorsIn(study, state, running);
  // An island whose units are all off still needs one to hold its angle.
  const lost = new Set(study.states[state].lostBuses);
  const busOf = (unit: number) => study.network.generators[unit].bus;
  for (const unit of slackUnits) if (!lost.has(busOf(unit))) running[unit] = 1;
  const { asset } = study.states[state].changes ?? {};
  const outAsset = study.candidates.findIndex(({ bus, type }) => bus === asset?.bus && type === asset.type);
  return {
    loads: powerAfter(study, point, state, dispatchAt(study, point))?.loads ?? loadsAt(study, point),
    outAsset,
    point,
    state,
    study,
    flow,
    sizes,
    setting: (kind, index) => values[places.get(`${kind} ${index}`) ?? -1],
    running,
    lost,
    regulating: new Set(
      [
        ...study.network.generators.filter((_, unit) => running[unit] && study.units[unit].regulating),
        ...study.candidates.filter((candidate, k) => k !== outAsset && holdsVoltage(candidate, sizes[k])),
      ].map(({ bus }) => bus),
    ),
    slacks: new Set(slackUnits.map(busOf)),
  };
}
