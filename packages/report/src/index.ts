import type { PlanResult } from '@var/planner';
import type { ScarcityResult } from '@var/scarcity';
import { type Content, html } from './html/markup.js';

const page = (title: string, body: Content) =>
  html`<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><h1>${title}</h1>${body}</html>`
    .source;

/** A plan as one HTML file. */
export function renderPlanReport({ plan }: PlanResult): string {
  const assets = plan.assets.map(
    ({ type, bus, sizeMvar }) => html`<li>${type}, ${sizeMvar.toFixed(1)} Mvar at bus ${bus}</li>`,
  );
  const causes = (plan.causes ?? []).map(({ explanation }) => html`<li>${explanation}</li>`);
  return page(
    plan.study,
    html`<p>${plan.status}, cost ${plan.cost.toFixed(2)}</p><ul>${assets}${causes}</ul>`,
  );
}

/** A break point as one HTML file. */
export function renderScarcityReport({ scarcity }: ScarcityResult): string {
  const stages = scarcity.stages.map(({ name, status }) => html`<li>${name}: ${status}</li>`);
  return page(scarcity.study, html`<p>Break point: ${scarcity.breakPoint ?? 'none'}</p><ul>${stages}</ul>`);
}
