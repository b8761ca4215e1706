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

interface Page {
  kind: string;
  study: string;
  stage?: string;
  verdict: Verdict;
  /** Those that are `false` have nothing to show. */
  sections: (Section | false)[];
}

const MARKS = { good: '✓', screened: '≈', partial: '!', bad: '✕', unknown: '?' };

export function page({ kind, study, stage, verdict, sections }: Page): string {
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
<header><p class="kind">${kind}${stage !== undefined && html` · stage <span>${stage}</span>`}</p><h1>${study}</h1></header>
<main>
<section id="verdict" class="${verdict.tone}">
<p class="status"><span aria-hidden="true">${MARKS[verdict.tone]}</span> ${verdict.status}</p>
<h2>${verdict.headline}</h2>
${verdict.body}
</section>
<noscript><p class="note">The charts need JavaScript. The text and the tables do not.</p></noscript>
${shown.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
<script>${new Markup(PAGE_SCRIPT)}</script>
</body>
</html>
`.source;
}
