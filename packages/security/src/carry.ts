import { type Control, isBank, listControls, mapSettings, type Study } from '@var/model';
import type { PointSolution } from '@var/scopf';

/** Translates solutions between two versions of a study, which may differ in stage, candidates and contingencies. */
export function solutionCarrier(from: Study, to: Study): (solution: PointSolution) => PointSolution {
  const places = new Map(listControls(from).map((control, place) => [controlKey(from, control), place]));
  const sources = listControls(to).map((control) => ({
    place: places.get(controlKey(to, control)),
    initial: control.initial,
  }));
  const carryValues = (values: Float64Array) =>
    Float64Array.from(sources, ({ place, initial }) => (place === undefined ? initial : values[place]));
  const statesByName = new Map(to.states.map(({ name }, state) => [name, state]));
  const carryState = (state: number) => statesByName.get(from.states[state].name) ?? [];

  return ({ point, states, settings }) => {
    const { normal, moves } = mapSettings(settings, carryValues);
    const kept = moves.flatMap(({ state, values }) =>
      [carryState(state)].flat().map((state) => ({ state, values })),
    );
    return { point, states: states.flatMap(carryState), settings: { normal, moves: kept } };
  };
}

function controlKey(study: Study, { kind, index }: Control): string {
  if (isBank({ kind })) return `${kind} ${study.candidates[index].bus}`;
  if (kind === 'generator-q') return `${kind} ${study.network.generators[index].id}`;
  if (kind === 'renewable-q') return `${kind} ${study.renewables[index].name}`;
  return `${kind} ${index}`;
}
