import { elementIdentity, type Network } from '@var/model';
import type { PowerFlowOptions, PowerFlowResult, StoredComparison } from '@var/powerflow';
import type { Paragraph } from '../terminal/result.js';
import { inline, table } from './layout.js';
import { Names } from './names.js';
import { count, decimal } from './numbers.js';

/** An element of the power flow by its id, or by its name where the grid has mRIDs. */
const called = (network: Network, id: string | number) =>
  elementIdentity(network, String(id)).elementName ?? String(id);

export function verdictOf(
  flow: PowerFlowResult,
  stored: StoredComparison | undefined,
  network: Network,
): Paragraph {
  const steps = count(flow.iterations, 'Newton step');
  if (flow.isLowVoltageOnly)
    return [
      `DIVERGED after ${steps}: the only solution found has collapsed voltages, at which no grid can run.`,
    ];
  if (!flow.converged)
    return [`DIVERGED after ${steps}: the grid may be unable to carry this load at these set points.`];
  if (!stored) return [`Converged in ${steps}.`];
  const { bus, stored: inFile, solved } = stored.magnitude;
  const gap = `${decimal(Math.abs(solved - inFile), 5)} p.u.`;
  return [
    `Converged in ${steps}.`,
    `The voltages stored in the file come back to within ${gap}; the worst bus is ${called(network, bus)}.`,
  ];
}

/** What a planner should know before trusting a solution. */
export function doubtsAbout(
  { busesOnWrongSide: buses }: PowerFlowResult,
  stored: StoredComparison | undefined,
  { controls, taps }: PowerFlowOptions,
  network: Network,
): string[] {
  const doubts: string[] = [];
  if (buses) {
    const list = inline(buses.map((bus) => called(network, bus)));
    doubts.push(
      `buses stay at a reactive limit on the wrong side of their set point; with --controls they return to it (${buses.length} in all: ${list})`,
    );
  }
  if (stored?.differs) {
    const { magnitude, angleDeg } = stored;
    doubts.push(
      `the solution differs from the one stored in the file: most at bus ${called(network, magnitude.bus)}, ` +
        `${decimal(magnitude.solved, 4)} p.u. for ${decimal(magnitude.stored, 4)}, and in angle at bus ${called(network, angleDeg.bus)}, ` +
        `${decimal(angleDeg.solved, 2)}° for ${decimal(angleDeg.stored, 2)}°${controls || taps ? '' : '; try --controls'}`,
    );
    if (stored.storedPastLimit.length > 0)
      doubts.push(
        `the stored solution has generators past their reactive limits, so it may come back with --no-q-limits: ${inline(stored.storedPastLimit.map((unit) => called(network, unit)))}`,
      );
  }
  return doubts;
}

/** The switched shunts and taps that left the file's position. */
export function summariseMoves(
  { switchedShunts = [], taps = [] }: PowerFlowResult,
  network: Network,
): Paragraph[] {
  const names = new Names(network);
  const shunts = switchedShunts.filter(({ mvar, initialMvar }) => mvar !== initialMvar);
  const ratios = taps.filter(({ ratio, initialRatio }) => ratio !== initialRatio);
  const shuntTable = table('Switched shunts that moved', shunts, [
    ['Bus', ({ bus }) => names.bus(bus)],
    ['From Mvar', ({ initialMvar }) => decimal(initialMvar, 2), 'right'],
    ['To Mvar', ({ mvar }) => decimal(mvar, 2), 'right'],
  ]);
  const tapTable = table('Taps that moved', ratios, [
    ['Branch', ({ branch }) => called(network, branch)],
    ['From', ({ initialRatio }) => decimal(initialRatio, 5), 'right'],
    ['To', ({ ratio }) => decimal(ratio, 5), 'right'],
  ]);
  return [shuntTable, tapTable];
}
