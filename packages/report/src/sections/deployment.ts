import type { DeploymentStep, Plan } from '@var/model';
import { type Content, html } from '../html/markup.js';
import { type Section, table } from '../html/parts.js';
import { money, mvar } from '../words/numbers.js';
import type { Wording } from '../words/wording.js';

export function deployment({ deployment = [] }: Plan, words: Wording): Section | false {
  if (deployment.length < 2) return false;
  const toBuild = ({ status, added }: DeploymentStep): Content => {
    if (status === 'infeasible') return html`<strong class="bad">No secure plan</strong>`;
    if (status === 'not-converged') return html`<strong class="unknown">Not converged</strong>`;
    if (added.length === 0) return 'Nothing';
    return added.map(
      (asset) => html`<div><strong>${mvar(asset.sizeMvar)}</strong> ${words.site(asset)}</div>`,
    );
  };
  const body = html`<p>Each stage keeps what the earlier ones built, and adds what it needs to be secure.</p>
${table(deployment, [
  { title: 'Stage', cell: ({ stage }) => stage },
  { title: 'To add by then', cell: toBuild },
  {
    title: 'Cost so far',
    cell: ({ status, cost }) => (status === 'secure' ? money(cost) : '–'),
    isNumber: true,
  },
])}`;
  return { id: 'deployment', title: 'When to build', body };
}
