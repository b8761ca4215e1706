import type { Engine } from '../engine.js';
import { watchCollapse } from './collapse.js';
import { ContingencyAnalysis, type FlowWork, type RunFlows } from './contingency-analysis.js';
import { Layout } from './layout.js';
import { scan, slopes } from './scan.js';

export const FLOW_HANDLERS: {
  [Kind in keyof FlowWork]: (engine: Engine, request: FlowWork[Kind]['request']) => FlowWork[Kind]['result'];
} = { scan, slopes, collapse: watchCollapse };

const byEngine = new WeakMap<Engine, { analysis: ContingencyAnalysis; layout: Layout }>();

/** For a search that runs inside one task, with its power flows on the same thread. */
export function localSearch(engine: Engine): { analysis: ContingencyAnalysis; layout: Layout } {
  const run: RunFlows = async (kind, requests) =>
    requests.map((request) => FLOW_HANDLERS[kind](engine, request));
  const known = byEngine.get(engine) ?? {
    analysis: new ContingencyAnalysis(engine.study, run, false),
    layout: new Layout(engine.study),
  };
  byEngine.set(engine, known);
  return known;
}
