import { susceptanceSign } from '@var/capability';
import { isBank, isMonitored, listControls, type Study } from '@var/model';
import { SETTINGS } from '../settings.js';

/** An outage of a branch at the bus of a shunt or bank, with the voltage that each p.u. of its setting then adds there. */
interface Exposure {
  state: number;
  bus: number;
  place: number;
  slope: number;
}

const exposuresByStudy = new WeakMap<Study, Exposure[]>();

/**
 * What outages may do beside a shunt or bank that is on. Measured points cannot show it, since it may have been off
 * there. With the branch gone, its Mvar flow through the others of its bus: ΔV ≈ B · X, with X theirs in parallel.
 */
export function shuntChanges(
  study: Study,
  settings: Float64Array,
): { state: number; bus: number; change: number }[] {
  const exposures = exposuresByStudy.get(study) ?? findExposures(study);
  exposuresByStudy.set(study, exposures);
  return exposures
    .filter(({ place }) => settings[place] !== 0)
    .map(({ state, bus, place, slope }) => ({ state, bus, change: slope * settings[place] }))
    .filter(({ change }) => Math.abs(change) > SETTINGS.screen.leastChange);
}

function findExposures(study: Study): Exposure[] {
  const { buses, branches } = study.network;
  const shuntsByBus = buses.map((): { place: number; sign: number }[] => []);
  listControls(study).forEach((control, place) => {
    const sign = susceptanceSign(control.kind);
    if (sign !== 0)
      shuntsByBus[(isBank(control) ? study.candidates : study.shunts)[control.index].bus].push({
        place,
        sign,
      });
  });
  const branchesByBus = buses.map((): number[] => []);
  branches.forEach(({ from, to }, branch) => {
    for (const bus of [from, to]) branchesByBus[bus].push(branch);
  });
  return study.states.flatMap(({ outBranches, lostBuses }, state) => {
    const ends = new Set(outBranches.flatMap((branch) => [branches[branch].from, branches[branch].to]));
    return [...ends]
      .filter((bus) => isMonitored(study, bus) && !lostBuses.includes(bus))
      .flatMap((bus) => {
        const left = branchesByBus[bus].filter((branch) => !outBranches.includes(branch));
        const admittance = left.reduce((sum, branch) => sum + Math.abs(branches[branch].series.b), 0);
        const reactance = SETTINGS.screen.reactanceBeyond / admittance;
        return shuntsByBus[bus].map(({ place, sign }) => ({ state, bus, place, slope: sign * reactance }));
      });
  });
}
