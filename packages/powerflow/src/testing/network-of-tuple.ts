import { dispatchAfter, dispatchAt, holdsVoltage, listControls, type Network, type Study } from '@var/model';

/** One tuple as a network of its own, for a plain power flow. Dynamic assets become generators. */
export function networkOfTuple(
  study: Study,
  tuple: { point: number; state: number; sizes: Float64Array; settings: Float64Array },
): Network {
  const { point, state, sizes, settings } = tuple;
  const { outBranches, outGenerators, lostBuses, slackGenerators } = study.states[state];
  const { loadFactor, renewableP } = study.points[point];
  const { buses, generators, branches, baseMva } = structuredClone(study.network);
  const dispatch = dispatchAfter(study, point, state, dispatchAt(study, point));
  for (const bus of buses) {
    Object.assign(bus, { type: 'pq', pLoad: bus.pLoad * loadFactor, qLoad: bus.qLoad * loadFactor });
  }
  generators.forEach((generator, unit) => {
    generator.p = dispatch[unit];
    if (study.units[unit].regulating && !outGenerators.includes(unit)) buses[generator.bus].type = 'pv';
  });
  study.candidates.forEach((candidate, k) => {
    if (!holdsVoltage(candidate, sizes[k])) return;
    buses[candidate.bus].type = 'pv';
    generators.push({ ...generators[0], id: `asset ${k}`, bus: candidate.bus, p: 0 });
  });
  for (const unit of slackGenerators) buses[generators[unit].bus].type = 'slack';
  listControls(study).forEach(({ kind, index }, place) => {
    const value = settings[place];
    if (kind === 'voltage')
      for (const each of generators) each.vmSet = each.bus === index ? value : each.vmSet;
    else if (kind === 'generator-q') generators[index].q = value;
    else if (kind === 'shunt') buses[study.shunts[index].bus].shunt.b += value;
    else if (kind === 'tap') for (const branch of study.taps[index].branches) branches[branch].ratio = value;
    else if (kind === 'renewable-q') {
      buses[study.renewables[index].bus].pFixed += renewableP[index];
      buses[study.renewables[index].bus].qFixed += value;
    } else buses[study.candidates[index].bus].shunt.b += kind === 'reactor' ? -value : value;
  });
  const left = buses.filter((_, bus) => !lostBuses.includes(bus));
  const at = (bus: number) => left.indexOf(buses[bus]);
  return {
    baseMva,
    buses: left,
    generators: generators
      .filter(({ bus }, unit) => !outGenerators.includes(unit) && !lostBuses.includes(bus))
      .map((generator) => ({ ...generator, bus: at(generator.bus) })),
    branches: branches
      .filter((_, branch) => !outBranches.includes(branch))
      .map((branch) => ({ ...branch, from: at(branch.from), to: at(branch.to) })),
  };
}
