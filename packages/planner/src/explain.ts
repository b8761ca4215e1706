import type { Plan } from '@var/model';
import type { Binding } from './result/binding.js';
import type { RunLog } from './run-log.js';
import { sizeLinearly } from './search/linear.js';
import { type Outcome, sizeListed } from './search/listed.js';

/** What each binding contingency costs: the plan is solved again without it, among the same candidates. */
export async function contingencyCosts(
  { executor, experience }: Pick<Outcome, 'executor' | 'experience'>,
  cost: number,
  binding: Binding[],
  isLinear: boolean,
  log: RunLog,
): Promise<Plan['contingencyCosts']> {
  const costs: NonNullable<Plan['contingencyCosts']> = [];
  for (const state of new Set(binding.map(({ state }) => state).filter((state) => state > 0))) {
    const without = executor.vary({ withoutState: state });
    const { sizing } = await (isLinear
      ? sizeLinearly(without, log, experience)
      : sizeListed(without, 'decomposed', log, experience));
    // The plan itself is secure without the contingency, so it bounds what a local solver finds.
    const costWithout = sizing.status === 'solved' ? Math.min(sizing.cost, cost) : null;
    costs.push({
      contingency: executor.study.states[state].name,
      costWithout,
      saving: costWithout === null ? null : cost - costWithout,
    });
  }
  return costs.sort((a, b) => (b.saving ?? 0) - (a.saving ?? 0));
}
