import type { Plan, PlanStability, TupleMargin } from '@var/model';
import { fixed } from './numbers.js';

/** What planning criteria commonly ask after an outage. Below it, a plan comes with a warning. */
const USUAL_MARGIN = 0.025;

/** "1.25 %". */
export function marginText({ margin }: Pick<TupleMargin, 'margin'>): string {
  return `${fixed(100 * margin, 2)} %`;
}

export const UNSOLVED = 'no power flow within the units’ reactive limits, not even at much less load';

/** How a P-V curve ends, given the name of its bus. */
export function noseText({ nose }: TupleMargin, bus: string): string {
  return nose === 'fold' ? `fold near bus ${bus}` : `Q limit at bus ${bus}`;
}

export function marginWarning(
  { leastMargin }: PlanStability,
  required: number | undefined,
): string | undefined {
  // As it is printed, so that 2.50 % never gets a warning.
  if (!leastMargin || Number(leastMargin.margin.toFixed(4)) >= USUAL_MARGIN) return undefined;
  const advice = required === undefined ? 'Set' : 'Raise';
  return `The plan is ${marginText(leastMargin)} of load from voltage collapse, and ${100 * USUAL_MARGIN} % is usual. ${advice} limits.loadMargin to ${USUAL_MARGIN} to plan for that.`;
}

/** What `limits.switchingStep` found of one bank. */
export function stepEffect({ change }: NonNullable<Plan['ruledOut']>[number]): string {
  return change === null ? 'no power flow' : `${fixed(change, 4)} p.u.`;
}
