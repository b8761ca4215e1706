import type { Study } from '@var/model';

/** From this many buses, a copy of the grid for each binding tuple costs more than the power flows of a linear master. */
const LARGE_GRID_BUSES = 250;

/** The keys of a study that the NLP cannot state. */
export function keysBeyondNlp(study: Study): string[] {
  const offers = [...study.candidates, ...(study.autoCandidates?.types ?? [])];
  const keys = {
    'controls.atReactiveLimit': study.releasesVoltage,
    'dispatch.balance': study.distributedBalance,
    'dispatch.offAtZero': study.offAtZero,
    'dispatch.commitment': study.commitment,
    'load.areas': study.loadAreas,
    'load.buses': study.loadBuses,
    'contingencies of shunts, loads, generation or new assets': study.states.some(({ changes }) => changes),
    'limits.monitor': study.limits.monitored,
    'limits.voltageDeviation': study.limits.voltageDeviation !== undefined,
    'limits.loadMargin': study.limits.loadMargin !== undefined,
    'limits.switchingStep': study.limits.switchingStep !== undefined,
    'limits.branchCurrent.contingencyRating':
      study.limits.enforceCurrent && study.limits.contingencyCurrentMax,
    'powerFlow.remoteRegulation': study.gridControls?.includes('remoteRegulation'),
    'powerFlow.switchedShunts': study.gridControls?.includes('switchedShunts'),
    'powerFlow.voltageDependentLoads': study.gridControls?.includes('voltageDependentLoads'),
    'candidates.fixedCost': offers.some(({ fixedCost }) => fixedCost),
    'candidates.minMvar': offers.some(({ leastSize }) => leastSize),
    'candidates.auto.maxSites': study.autoCandidates?.maxSites,
    'candidates.auto.exclude': study.autoCandidates?.exclude,
    'controls.shunts.stepMvar': study.shunts.some(({ step }) => step),
    'controls.taps.step': study.taps.some(({ step }) => step),
    'controls.maxMovesPerDay': study.maxMovesPerDay !== undefined,
    incurable: study.setsAsideIncurable,
    proof: study.proof === 'screened',
  };
  return Object.entries(keys).flatMap(([key, isSet]) => (isSet ? [key] : []));
}

/** Whether linear programming is the only way to a study's plan, or the faster one. */
export function prefersLinear(study: Study): boolean {
  return keysBeyondNlp(study).length > 0 || study.network.buses.length >= LARGE_GRID_BUSES;
}
