// The module that threads and remote workers load. It is built as a file of its own beside the entry point.
import { loadSolver } from '@var/nlp';
import { TupleFlow } from '@var/powerflow';
import { secureBatch } from './adjust/secure-batch.js';
import { analyseBatch } from './analysis/analyse-batch.js';
import type { Engine } from './engine.js';
import { applyVariant, type Context, type Task, type Variant, type Work } from './executor/protocol.js';
import { tryToCure } from './linear/cure.js';
import { FLOW_HANDLERS } from './linear/local.js';
import { securePoints } from './linear/secure-points.js';
import { optimise } from './optimise/optimise.js';
import { solveInSteps } from './optimise/solve-in-steps.js';
import { measureEffects } from './screening/outage-effects.js';
import { PointSpace } from './similarity.js';

type Handlers = {
  [Kind in keyof Work]: (
    engine: Engine,
    request: Work[Kind]['request'],
  ) => Work[Kind]['result'] | Promise<Work[Kind]['result']>;
};

const HANDLERS: Handlers = {
  ...FLOW_HANDLERS,
  secure: (engine, request) => (request.linear ? securePoints : secureBatch)(engine, request),
  cure: tryToCure,
  effects: measureEffects,
  optimise,
  solve: solveInSteps,
  survey: analyseBatch,
};

export function createHandler({ studies, solver }: Context) {
  // Tasks come in long runs of one variant, so the last engine is the only one worth keeping.
  let last: { key: string; engine: Engine } | undefined;
  const engineFor = (variant: Variant): Engine => {
    const key = JSON.stringify(variant);
    if (last?.key === key) return last.engine;
    const study = applyVariant(studies, variant);
    last = {
      key,
      engine: {
        study,
        flow: new TupleFlow(study, { releaseSites: variant.releaseSites }),
        space: new PointSpace(study),
        solver: () => loadSolver(solver),
      },
    };
    return last.engine;
  };
  return <Kind extends keyof Work>({ variant, kind, request }: Task<Kind>) =>
    HANDLERS[kind](engineFor(variant), request);
}
