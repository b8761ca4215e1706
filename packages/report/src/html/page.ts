import { type Content, html, Markup } from './markup.js';
import type { Section } from './parts.js';
import { STYLE } from './style.js';

/** `browser/` as one script, and its SHA-256 in base 64. The build puts them in: see `build/page-script.ts`. */
declare const PAGE_SCRIPT: string;
declare const PAGE_SCRIPT_HASH: string;

export interface Verdict {
  tone: 'good' | 'screened' | 'partial' | 'bad' | 'unknown';
  status: string;
  headline: string;
  body: Content;
}

/** When a report was made, and by what. */
export interface Origin {
  /** Default: now. */
  date?: Date;
  /** The release of var, such as `1.2.0`. */
  release?: string;
}

interface Page {
  origin?: Origin;
  /** Whether it ends, on paper, in lines for signatures. */
  isSigned?: boolean;
  kind: string;
  study: string;
  stage?: string;
  verdict: Verdict;
  /** Those that are `false` have nothing to show. */
  sections: (Section | false)[];
}

const LEAST_LISTED = 4;
const MARKS = { good: '✓', screened: '≈', partial: '!', bad: '✕', unknown: '?' };

export function page({ kind, study, stage, verdict, sections, origin = {}, isSigned }: Page): string {
  const { date = new Date(), release } = origin;
  const shown = sections.filter((section) => section !== false);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${PAGE_SCRIPT_HASH}'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${study}: ${kind.toLowerCase()}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header><p class="kind">${kind}${stage !== undefined && html` · stage <span>${stage}</span>`}</p><h1>${study}</h1>
<p class="note origin">${date.toISOString().slice(0, 16).replace('T', ' ')} UTC${release && ` · var ${release}`}</p></header>
<main>
<section id="verdict" class="${verdict.tone}">
<p class="status"><span aria-hidden="true">${MARKS[verdict.tone]}</span> ${verdict.status}</p>
<h2>${verdict.headline}</h2>
${verdict.body}
</section>
${shown.length > LEAST_LISTED && html`<nav aria-label="Contents">${shown.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>`}
<noscript><p class="note">The charts need JavaScript. The text and the tables do not.</p></noscript>
${shown.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
${isSigned && html`<div class="signatures">${['Prepared', 'Checked', 'Approved'].map((step) => html`<p>${step} by, and date</p>`)}</div>`}
</main>
<script>${new Markup(PAGE_SCRIPT)}</script>
</body>
</html>
`.source;
}
