import { html } from '../html/markup.js';
import { folded, type Section, table } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import type { Assumption } from '../words/assumptions.js';
import { counted, fixed } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

/** Each subject once, and the outages by name. */
export function assumptions(rows: Assumption[], words: Wording): Section {
  const most = SETTINGS.rows.ofOneAssumption;
  const subjects = [...new Set(rows.map(([subject]) => subject))].map((subject) => {
    const statements = rows.filter(([own]) => own === subject).map(([, statement]) => statement);
    const shown = statements.slice(0, most).map((statement) => html`<div>${capitalised(statement)}</div>`);
    return html`<dt>${subject}</dt><dd>${shown}${statements.length > most && `and ${fixed(statements.length - most)} more`}</dd>`;
  });
  const outages = words.study.states.slice(1);
  const list = table(outages, [{ title: 'Outage', cell: ({ name }) => capitalised(words.state(name)) }], {
    most: SETTINGS.rows.outages,
  });
  const body = html`<dl class="facts">${subjects}</dl>${list && folded(`The list of ${counted(outages.length, 'outage')}`, list)}`;
  return { id: 'assumptions', title: 'Assumptions', body };
}
