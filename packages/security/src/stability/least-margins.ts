import { type PointSettings, settingsInState } from '@var/model';
import type { Nose } from '@var/powerflow';
import type { Engine } from '../engine.js';
import { SETTINGS } from '../settings.js';

export interface TupleNose extends Nose {
  kind: 'fold' | 'limit';
  point: number;
  state: number;
}

export interface Margins {
  /** The least first. */
  least: TupleNose[];
  /** Tuples that have no solution within the units' limits of Q, even at much less load: how many, and the first. */
  unsolved: { count: number; first: { point: number; state: number }[] };
}

export interface MarginsRequest {
  /** Without `states`, all. */
  points: { point: number; settings: PointSettings; states?: number[] }[];
  sizes: Float64Array;
  /** Margins beyond this are of no interest. */
  horizon: number;
  /** How many of the least to give. */
  keep: number;
}

function leastNoses(noses: TupleNose[], keep: number): TupleNose[] {
  return noses.sort((a, b) => a.margin - b.margin || a.point - b.point || a.state - b.state).slice(0, keep);
}

export function mergeMargins(parts: Margins[], keep: number): Margins {
  return {
    least: leastNoses(
      parts.flatMap(({ least }) => least),
      keep,
    ),
    unsolved: {
      count: parts.reduce((sum, { unsolved }) => sum + unsolved.count, 0),
      first: parts.flatMap(({ unsolved }) => unsolved.first).slice(0, keep),
    },
  };
}

/** Once it has enough, a tuple is followed only as far as the last of them. */
export function leastMargins({ study, flow }: Engine, request: MarginsRequest): Margins {
  const { sizes, keep } = request;
  let least: TupleNose[] = [];
  const unsolved: Margins['unsolved'] = { count: 0, first: [] };
  let { horizon } = request;
  for (const { point, settings, states = [...study.states.keys()] } of request.points) {
    const isOneOfMany = states.length >= SETTINGS.manyStates;
    flow.setPoint(point, sizes);
    flow.solve(0, settings.normal);
    for (const state of states) {
      flow.solve(state, settingsInState(settings, state));
      const nose = flow.findNose(horizon, { isOneOfMany });
      if (!nose) continue;
      const { kind } = nose;
      if (kind === 'unsolved') {
        if (unsolved.count++ < keep) unsolved.first.push({ point, state });
        continue;
      }
      least = leastNoses([...least, { point, state, ...nose, kind }], keep);
      if (least.length === keep) horizon = least[keep - 1].margin;
    }
  }
  return { least, unsolved };
}
