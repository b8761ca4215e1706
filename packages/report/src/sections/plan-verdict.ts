import { isScreened, type Plan } from '@var/model';
import { type Content, html } from '../html/markup.js';
import type { Verdict } from '../html/page.js';
import { keyFigures, note, TUPLE, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { byContingency, statesSetAside } from '../words/exceptions.js';
import { WORDS } from '../words/limits.js';
import { counted, fixed, money, mvar, visible } from '../words/numbers.js';
import { screeningFacts } from '../words/screening.js';
import { capitalised, series } from '../words/sentences.js';
import { ASSET_NAMES, type Wording } from '../words/wording.js';

export function planVerdict(plan: Plan, words: Wording): Verdict {
  return { secure, screened, partial, infeasible, 'not-converged': notConverged }[plan.status](plan, words);
}

function secure(plan: Plan, words: Wording): Verdict {
  const body = html`${figures(plan)}${purchases(plan, words)}
<p>${TUPLE} An AC power flow of every tuple meets every enforced limit. That covers ${words.scope()}.</p>
${cautions(plan)}`;
  return { tone: 'good', status: 'Secure', headline: whatToBuild(plan, words), body };
}

function screened(plan: Plan, words: Wording): Verdict {
  const body = html`${figures(plan)}${screeningNotice(plan)}${purchases(plan, words)}
<p>${TUPLE} Every AC power flow that was run meets every enforced limit. The study covers ${words.scope()}.</p>
${cautions(plan)}`;
  return { tone: 'screened', status: 'Screened', headline: whatToBuild(plan, words), body };
}

function screeningNotice(plan: Plan): Content {
  return html`<div class="caution"><p><strong>This plan is screened, not proven.</strong> ${screeningFacts(plan).join(' ')}</p>
<p><code>var verify</code> is the full proof. The voltages, margins, reserves and violations below are those of the tuples that had a power flow.</p></div>`;
}

function partial(plan: Plan, words: Wording): Verdict {
  const { assets, exceptions = [] } = plan;
  const states = statesSetAside(exceptions);
  const reasons = Object.entries(WORDS.reasons).map(([reason, text]) => {
    const those = exceptions.filter((exception) => exception.reason === reason);
    return those.length > 0 && html`<li>${capitalised(statesSetAside(those))}: ${text}.</li>`;
  });
  const [flows, whole] = isScreened(plan)
    ? ['Every AC power flow that was run', 'The study']
    : ['An AC power flow of every tuple', 'That'];
  const body = html`${figures(plan)}
<div class="caution"><p><strong>The grid is not secure with this plan.</strong> Limits still fail in ${states}, even with every candidate free and at its largest, so nothing is bought for them.</p>
<ul>${reasons}</ul><p><a href="#exceptions">What is set aside</a> lists them with their cures.</p></div>
${isScreened(plan) && screeningNotice(plan)}${purchases(plan, words)}
<p>${TUPLE} ${flows} meets every enforced limit that is not set aside. ${whole} covers ${words.scope()}.</p>
${cautions(plan)}`;
  const action = assets.length > 0 ? whatToBuild(plan, words) : 'Build nothing';
  const headline = `${action}; ${states} ${byContingency(exceptions).length === 1 ? 'stays' : 'stay'} insecure`;
  return { tone: 'partial', status: 'Partial', headline, body };
}

const totalMvarOf = ({ assets }: Plan) => assets.reduce((sum, { sizeMvar }) => sum + sizeMvar, 0);

function figures(plan: Plan): Content {
  const { cost, tuples } = plan;
  return keyFigures([
    [money(cost), 'cost, in the unit of the study’s prices'],
    [mvar(totalMvarOf(plan)), 'to build'],
    [
      `${fixed(tuples.verified)} of ${fixed(tuples.total)}`,
      isScreened(plan) ? 'tuples had a power flow' : 'tuples proven secure',
    ],
  ]);
}

function purchases(plan: Plan, words: Wording): Content {
  const { assets, cost, continuousCost } = plan;
  return html`${table(
    assets,
    [
      { title: 'Asset', cell: ({ type }) => capitalised(ASSET_NAMES[type]) },
      { title: 'Bus', cell: ({ bus }) => words.bus(bus) },
      { title: 'Size (Mvar)', cell: ({ sizeMvar }) => visible(sizeMvar, 2), isNumber: true },
      { title: 'Cost', cell: (asset) => money(asset.cost), isNumber: true },
    ],
    { totals: assets.length > 1 ? ['Total', '', fixed(totalMvarOf(plan), 2), money(cost)] : undefined },
  )}
${
  continuousCost !== undefined &&
  assets.length > 0 &&
  (plan.nextBest
    ? html`<p>In any size, and at any number of sites without a fixed cost, the assets would cost ${money(continuousCost)}.</p>`
    : html`<p>Banks come in whole steps. In any size they would cost ${money(continuousCost)}, so the steps add ${fixed(Math.max(0, cost - continuousCost), 2)}.</p>`)
}`;
}

function whatToBuild({ assets }: Plan, words: Wording): string {
  if (assets.length === 0) return 'Nothing needs to be built';
  if (assets.length === 1) return `Build one ${mvar(assets[0].sizeMvar)} ${words.site(assets[0])}`;
  const kind = assets.every(({ type }) => type === assets[0].type) ? ASSET_NAMES[assets[0].type] : 'asset';
  const buses = new Set(assets.map(({ bus }) => bus));
  const named = series([...buses].map((bus) => words.bus(bus)));
  const where = buses.size > 2 ? `${buses.size} buses` : `${buses.size === 1 ? 'bus' : 'buses'} ${named}`;
  return `Build ${counted(assets.length, kind)} at ${where}`;
}

/** What "secure" does not cover belongs beside the word. */
function cautions({ waived, islanding }: Plan): Content {
  const caveats = [
    waived.length > 0 &&
      `${counted(waived.length, 'limit')} that the study waives ${waived.length === 1 ? 'is' : 'are'} violated. `,
    islanding.length > 0 && `${counted(islanding.length, 'outage cuts', 'outages cut')} buses off. `,
  ].filter(Boolean);
  return (
    caveats.length > 0 && html`<p class="caution">${caveats}See “What the plan does not cover” below.</p>`
  );
}

function infeasible({ causes = [] }: Plan, words: Wording): Verdict {
  const items = causes
    .slice(0, SETTINGS.rows.causes)
    .map(
      ({ explanation, cure }) =>
        html`<li><p>${explanation}</p><p><strong>What would mend it:</strong> ${cure}</p></li>`,
    );
  const body = html`<p>No choice among the study’s candidates keeps the grid within its limits in ${words.scope()}.${causes.length > 1 && ' The root cause comes first.'}</p>
<ol class="causes">${items}</ol>
${causes.length > SETTINGS.rows.causes && note(`plan.json lists ${fixed(causes.length - SETTINGS.rows.causes)} more.`)}`;
  const headline =
    causes.length > 0 ? `No secure plan: ${WORDS.reasons[causes[0].reason]}` : 'No secure plan';
  return { tone: 'bad', status: 'Infeasible', headline, body };
}

function notConverged({ message, tuples }: Plan, words: Wording): Verdict {
  const body = html`${message && html`<p>The run stopped with: ${message}</p>`}
<p>This says nothing about the grid: a secure plan may exist, and nothing here supports a decision to build. The study has ${counted(tuples.total, 'tuple')}: ${words.scope()}.</p>
<p>Another <code>--method</code> or <code>--solver</code> may reach an answer.</p>`;
  return {
    tone: 'unknown',
    status: 'Not converged',
    headline: 'No plan was proven, and none was ruled out',
    body,
  };
}
