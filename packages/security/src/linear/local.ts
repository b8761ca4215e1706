import type { Engine } from '../engine.js';
import { watchCollapse } from './collapse.js';
import { Layout } from './layout.js';
import { scan, slopes } from './scan.js';
import { type FlowWork, type RunFlows, WatchedFlows } from './watched-flows.js';

export const FLOW_HANDLERS: {
  [Kind in keyof FlowWork]: (engine: Engine, request: FlowWork[Kind]['request']) => FlowWork[Kind]['result'];
} = { scan, slopes, collapse: watchCollapse };

const byEngine = new WeakMap<Engine, { flows: WatchedFlows; layout: Layout }>();

/** For a search that runs inside one task, with its power flows on the same thread. */
export function localSearch(engine: Engine): { flows: WatchedFlows; layout: Layout } {
  const run: RunFlows = async (kind, requests) =>
    requests.map((request) => FLOW_HANDLERS[kind](engine, request));
  const known = byEngine.get(engine) ?? {
    flows: new WatchedFlows(engine.study, run, false),
    layout: new Layout(engine.study),
  };
  byEngine.set(engine, known);
  return known;
}
