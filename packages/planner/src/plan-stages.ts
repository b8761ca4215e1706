import { hasPlan, NEGLIGIBLE_SIZE, type Plan } from '@var/model';
import type { Executor } from '@var/security';
import { deploymentStep, keepingBuilt } from './deployment.js';
import { planStage, type StageOptions, type StageResult } from './plan-stage.js';
import { totalCost } from './result/labels.js';
import type { RunLog } from './run-log.js';
import type { Experience } from './search/listed.js';
import { isCheaper } from './sizing.js';

/** Each stage in turn, keeping what the earlier ones built, up to the first without a plan. */
export async function planInTurn(
  executors: Executor[],
  options: StageOptions,
  log: RunLog,
  earlier?: Experience,
): Promise<StageResult[]> {
  const planned: StageResult[] = [];
  for (const executor of executors) {
    const before = planned.at(-1);
    if (before && !hasPlan(before.verdict)) break;
    const explain = options.explain && executor === executors.at(-1);
    planned.push(
      await planStage(
        before ? executor.vary({ candidates: keepingBuilt(before) }) : executor,
        { ...options, explain },
        log,
        before ? before.experience : earlier,
      ),
    );
  }
  return planned;
}

/**
 * The cheaper in present cost of `inTurn`, and of stages that build only where the last one would by itself. The
 * first may pay for sites that the last has no use for; the second may pay sooner for those that it has.
 */
export async function lookAhead(
  executors: Executor[],
  inTurn: StageResult[],
  options: StageOptions,
  log: RunLog,
): Promise<{ results: StageResult[]; presentCost?: Plan['presentCost'] }> {
  const isWhole = (results: StageResult[]) => results.every(({ verdict }) => hasPlan(verdict));
  if (!isWhole(inTurn)) return { results: inTurn };
  const stageByStage = presentCostOf(inTurn);
  const kept = { results: inTurn, presentCost: { planned: stageByStage, stageByStage } };
  if (inTurn.slice(0, -1).every(({ verdict }) => verdict.assets.length === 0)) return kept;

  const last = await planStage(executors.at(-1) as Executor, { ...options, explain: false }, log);
  if (!hasPlan(last.verdict)) return kept;
  const only = last.study.candidates.filter((_, k) => last.sizes[k] > NEGLIGIBLE_SIZE);
  const ahead = await planInTurn(executors, { ...options, only }, log);
  const exceptionsOf = ({ verdict }: StageResult) => verdict.exceptions?.length ?? 0;
  if (!isWhole(ahead) || ahead.some((result, k) => exceptionsOf(result) > exceptionsOf(inTurn[k])))
    return kept;
  const planned = presentCostOf(ahead);
  if (!isCheaper(planned, stageByStage)) return kept;
  // Only the last stage by itself was free to choose among all sites.
  const { nextBest, sitesTried, continuousCost } = last.verdict;
  const results = ahead.map((result) =>
    result === ahead.at(-1)
      ? { ...result, verdict: { ...result.verdict, nextBest, sitesTried, continuousCost } }
      : result,
  );
  return { results, presentCost: { planned, stageByStage } };
}

function presentCostOf(results: StageResult[]): number {
  return results.reduce(
    (sum, result) => sum + (result.study.discountFactor ?? 1) * totalCost(deploymentStep(result).added),
    0,
  );
}
