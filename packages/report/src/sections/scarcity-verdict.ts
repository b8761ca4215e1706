import type { Scarcity, StageScarcity } from '@var/scarcity';
import { type Content, html } from '../html/markup.js';
import type { Verdict } from '../html/page.js';
import { keyFigures, TUPLE } from '../html/parts.js';
import { fixed } from '../words/numbers.js';
import { series } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

export function scarcityVerdict(scarcity: Scarcity, words: Wording): Verdict {
  const { stages } = scarcity;
  const place = stages.findIndex(({ name }) => name === scarcity.breakPoint);
  const undecided = (place < 0 ? stages : stages.slice(0, place)).filter(
    ({ status }) => status === 'not-converged',
  );
  const scope = html`<p>${TUPLE} ${stages.length > 1 ? 'Each stage' : 'The grid'} was examined with nothing new built, in ${words.scope()}.</p>`;
  const doubt = undecided.length > 0 && doubtAbout(undecided);
  if (place >= 0) return broken(scarcity, place, [scope, doubt], words);
  if (doubt)
    return {
      tone: 'unknown',
      status: 'Not converged',
      headline: 'No break point was found, but one is not ruled out',
      body: [scope, doubt],
    };

  const proven = stages.reduce((sum, { tuples }) => sum + tuples.secure, 0);
  const setAside = new Set(
    stages.flatMap(({ exceptions = [] }) =>
      exceptions.map(({ contingency }) => contingency || 'normal operation'),
    ),
  );
  if (setAside.size > 0)
    return {
      tone: 'unknown',
      status: 'No break point',
      headline: 'No new assets are needed, but some limits cannot be met at all',
      body: [
        html`<p class="caution">Set aside, since no candidate cures them: ${series([...setAside])}.</p>`,
        scope,
      ],
    };
  const headline = `${stages.length > 1 ? `All ${stages.length} stages are` : 'The grid is'} secure without new assets`;
  return {
    tone: 'good',
    status: 'No break point',
    headline,
    body: [keyFigures([[fixed(proven), 'tuples proven secure']]), scope],
  };
}

function doubtAbout(stages: StageScarcity[]): Content {
  const names = series(stages.map(({ name }) => name));
  return html`<p class="caution">At ${stages.length > 1 ? 'stages' : 'stage'} ${names}, secure settings were neither found nor ruled out.</p>`;
}

function broken({ stages, hotSpots }: Scarcity, place: number, closing: Content, words: Wording): Verdict {
  const { name, tuples, worstViolation } = stages[place];
  const figures: [string, string][] = [
    [`${fixed(tuples.total - tuples.secure)} of ${fixed(tuples.total)}`, 'tuples insecure'],
  ];
  if (stages[place - 1]?.secure) figures.unshift([stages[place - 1].name, 'the last stage that is secure']);
  if (hotSpots.length > 0) figures.push([`Bus ${words.bus(hotSpots[0].bus)}`, 'the worst hot spot']);

  const worst =
    worstViolation &&
    (worstViolation.limit === 'diverged'
      ? html` At worst the power flow finds no solution, ${words.when(worstViolation)}.`
      : html` At worst the ${words.limit(worstViolation)} is violated by ${words.excess(worstViolation)}, ${words.when(worstViolation)}.`);
  const body = html`${keyFigures(figures)}
<p>Some operating points have no settings that meet every limit.${worst} <code>var plan</code> finds what to build, or why no asset would help.</p>
${closing}`;
  const headline =
    stages.length > 1
      ? `The grid is no longer secure at stage ${name}`
      : 'The grid is not secure as it stands';
  return { tone: 'bad', status: 'Break point', headline, body };
}
