import type { InputHash, Iteration, Plan } from '@var/model';
import { type Content, html } from '../html/markup.js';
import { figure, folded, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { counted, fixed, money, visible } from '../words/numbers.js';

const METHODS: Record<Plan['method'], string> = {
  decomposed: 'sizes the assets on the few tuples that bind, and adds those that still fail',
  iterative: 'sizes the assets on a growing set of the most violated tuples',
  direct: 'sizes the assets on all tuples at once',
};

/** The method, and the log of its iterations. */
export function method(plan: Plan): Section {
  const { tuples, iterations, timingsSeconds } = plan;
  const optimum =
    plan.assets.length > 0 &&
    ` Its last sizing problem held ${fixed(tuples.modelled)} of ${counted(tuples.total, 'tuple')}. The problem is not convex: the plan is the cheapest that the search found, a local optimum.`;
  const allStages = (plan.deployment?.length ?? 0) > 1 && ' The iterations run through all stages in turn.';
  const body = html`<p>The ${plan.method} method ${METHODS[plan.method]}. With the solver <code>${plan.solver}</code>, the run took ${visible(timingsSeconds.total, 1)} s.${optimum}${allStages}</p>
${costChart(iterations)}
${iterations.length > SETTINGS.rows.openIterations ? folded(`The ${fixed(iterations.length)} iterations as a table`, log(iterations)) : log(iterations)}`;
  return { id: 'method', title: 'How it was computed', body };
}

function costChart(all: Iteration[]): Content {
  const iterations = all
    .filter(({ objectiveKind, objective }) => objectiveKind === 'cost' && Number.isFinite(objective))
    .map(({ iteration, objective }) => ({ iteration, cost: objective }));
  const isTelling = iterations.length > 2 && iterations.some(({ cost }) => cost > 0);
  return isTelling && figure('iterations', { iterations }, 'Cost at each iteration');
}

function log(iterations: Iteration[]): Content {
  const column = (title: string, cell: (row: Iteration) => string) => ({ title, cell, isNumber: true });
  const objective = ({ objective, objectiveKind }: Iteration) => {
    if (!Number.isFinite(objective)) return '–';
    return objectiveKind === 'cost' ? money(objective) : `flatness ${visible(objective, 3)}`;
  };
  return table(
    iterations,
    [
      { title: 'Iteration', cell: ({ iteration }) => iteration },
      column('Tuples modelled', ({ modelledTuples }) => fixed(modelledTuples)),
      column('Violated', ({ violatedTuples }) => fixed(violatedTuples)),
      column('Added', ({ selectedTuples }) => fixed(selectedTuples)),
      column('Cost', objective),
      column('Sizing (s)', ({ seconds }) => fixed(seconds.scopf, 2)),
      column('Single points (s)', ({ seconds }) => fixed(seconds.opf, 2)),
      column('Power flows (s)', ({ seconds }) => fixed(seconds.screening, 2)),
    ],
    { most: SETTINGS.rows.iterations },
  );
}

export function inputs(hashes: InputHash[]): Section {
  const body = html`<p>The result holds for exactly these files. <code>sha256sum FILE</code> tells whether a file is the same.</p>
${table(hashes, [
  { title: 'File', cell: ({ file }) => html`<code>${file}</code>` },
  { title: 'SHA-256', cell: ({ sha256 }) => html`<code class="hash">${sha256}</code>` },
])}`;
  return { id: 'inputs', title: 'Inputs', body };
}
