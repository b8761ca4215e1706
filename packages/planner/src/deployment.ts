import { type Candidate, type DeploymentStep, NEGLIGIBLE_SIZE } from '@var/model';
import { ONLY_STAGE } from '@var/scarcity';
import type { StageResult } from './plan-stage.js';
import { assetsOf } from './result/labels.js';

/** The candidates of the next stage: what this one built must stay. */
export function keepingBuilt({ study, sizes }: StageResult): Candidate[] {
  return study.candidates.map((candidate, k) => ({ ...candidate, minSize: sizes[k] }));
}

export function deploymentStep({ study, sizes, verdict }: StageResult): DeploymentStep {
  const growth = sizes.map((size, k) => size - study.candidates[k].minSize);
  // A site's fixed cost is paid by the stage that opens it.
  const candidates = study.candidates.map((one) =>
    one.minSize > NEGLIGIBLE_SIZE ? { ...one, fixedCost: 0 } : one,
  );
  const { status, assets, cost } = verdict;
  return {
    stage: study.stage ?? ONLY_STAGE,
    status,
    assets,
    added: assetsOf({ ...study, candidates }, growth),
    cost,
  };
}
