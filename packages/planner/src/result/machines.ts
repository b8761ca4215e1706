import { type PointSettings, type Study, settingsInState } from '@var/model';
import { TupleFlow } from '@var/powerflow';
import { SETTINGS } from '../settings.js';
import type { Binding } from './binding.js';

/** Where a machine or plant whose reactive limit binds runs, in each state of the point at which it does. In p.u. */
export interface MachineUse {
  kind: 'generator' | 'renewable';
  /** Into the study's generators or renewables. */
  index: number;
  point: number;
  bindingState: number;
  states: { state: number; p: number; q: number; vm: number }[];
}

export function machineUses(
  study: Study,
  sizes: Float64Array,
  settings: PointSettings[],
  binding: Binding[],
): MachineUse[] {
  const uses = new Map<string, MachineUse>();
  for (const { point, state, bus, limit } of binding) {
    const plant = study.renewables.findIndex(({ name }) => name === limit.element);
    const named = study.network.generators.findIndex(({ id }) => id === limit.element);
    const unit =
      named >= 0 ? named : study.network.generators.findIndex((generator) => generator.bus === bus);
    const [kind, index] = plant >= 0 ? (['renewable', plant] as const) : (['generator', unit] as const);
    if (
      limit.limit !== 'reactive' ||
      index < 0 ||
      uses.has(`${kind} ${index}`) ||
      uses.size === SETTINGS.evidence.mostMachines
    )
      continue;
    uses.set(`${kind} ${index}`, { kind, index, point, bindingState: state, states: [] });
  }
  if (uses.size === 0) return [];

  const flow = new TupleFlow(study);
  for (const [point, here] of groupByPoint([...uses.values()])) {
    flow.setPoint(point, sizes);
    study.states.forEach(({ outGenerators, lostBuses }, state) => {
      const values = settingsInState(settings[point], state);
      if (!flow.solve(state, values)) return;
      for (const { kind, index, states } of here) {
        const { bus } = kind === 'generator' ? study.network.generators[index] : study.renewables[index];
        if (lostBuses.includes(bus) || (kind === 'generator' && outGenerators.includes(index))) continue;
        const control = flow.controls.findIndex(
          (other) => other.kind === 'renewable-q' && other.index === index,
        );
        const { p, q } =
          kind === 'generator'
            ? flow.generatorOutput(index)
            : { p: study.points[point].renewableP[index], q: values[control] };
        states.push({ state, p, q, vm: flow.vm[bus] });
      }
    });
  }
  return [...uses.values()];
}

function groupByPoint(uses: MachineUse[]): Map<number, MachineUse[]> {
  return new Map(uses.map(({ point }) => [point, uses.filter((use) => use.point === point)]));
}
