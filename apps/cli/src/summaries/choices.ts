import type { GridControl, Study } from '@var/model';
import type { Paragraph } from '../terminal/result.js';
import { count, decimal } from './numbers.js';

const GRID_CONTROLS: Record<GridControl, string> = {
  remoteRegulation: 'generators hold the bus that the grid file names',
  switchedShunts: 'switched shunts hold their band',
  converters: 'converters hold their voltage',
  voltageDependentLoads: 'loads follow the voltage as the grid file says',
  impedanceCorrection: 'transformers follow their correction tables',
  taps: 'taps hold their band',
};

/** What a study assumes beyond the defaults. A choice that it does not make is absent. */
export function choicesOf(study: Study) {
  const { limits, commitment, loadAreas } = study;
  return {
    gridControls: study.gridControls,
    hasEmergencyRatings: limits.contingencyCurrentMax && true,
    releasesVoltage: study.releasesVoltage || undefined,
    setPointRange: study.setPointRange,
    distributedBalance: study.distributedBalance || undefined,
    offAtZero: study.offAtZero || undefined,
    commitmentReserve: commitment?.reserve,
    loadAreas: loadAreas && new Set(loadAreas.filter((area) => area >= 0)).size,
    loadBuses: study.loadBuses?.length,
    hasDeviationsByBus: limits.busDeviations && true,
    monitoredBuses: limits.monitored?.filter(Boolean).length,
    voltageDeviation: limits.voltageDeviation,
    loadMargin: limits.loadMargin,
    switchingStep: limits.switchingStep,
    setsAsideIncurable: study.setsAsideIncurable || undefined,
    proof: study.proof,
  };
}

export function summariseChoices(choices: ReturnType<typeof choicesOf>, buses: number): Paragraph {
  const { setPointRange, commitmentReserve, loadAreas, monitoredBuses, voltageDeviation } = choices;
  const lines = [
    ...(choices.gridControls ?? []).map((control) => GRID_CONTROLS[control]),
    choices.hasEmergencyRatings && 'emergency ratings hold after a contingency',
    choices.releasesVoltage && 'a bus at a reactive limit releases its voltage',
    setPointRange !== undefined && `set points stay within ${setPointRange} p.u. of the grid file's`,
    choices.distributedBalance && 'all running units share the mismatch',
    choices.offAtZero && 'a unit dispatched at 0 MW is off',
    commitmentReserve !== undefined &&
      `units stop at light load, down to a reserve of ${Number((100 * commitmentReserve).toFixed(2))} %`,
    loadAreas !== undefined && `the load is given for ${count(loadAreas, 'area')}`,
    choices.loadBuses !== undefined && `the load is given for ${count(choices.loadBuses, 'bus', 'buses')}`,
    monitoredBuses !== undefined &&
      `voltage limits apply at ${decimal(monitoredBuses)} of ${count(buses, 'bus', 'buses')}`,
    voltageDeviation !== undefined &&
      `an outage may move a voltage by ${voltageDeviation} p.u.${choices.hasDeviationsByBus ? ', or by what the .mon file allows its bus' : ''}`,
    choices.loadMargin !== undefined &&
      `the load must be able to rise by ${Number((100 * choices.loadMargin).toFixed(2))} % before a collapse`,
    choices.switchingStep !== undefined &&
      `a step of a new bank may move its bus by ${choices.switchingStep} p.u.`,
    choices.setsAsideIncurable && 'what no candidate can cure is set aside',
    choices.proof === 'screened' && 'an estimate may pass tuples without a power flow',
  ].filter(Boolean);
  return lines.length > 0 ? ['It assumes that', ...lines.map((line) => `  ${line}`)] : [];
}
