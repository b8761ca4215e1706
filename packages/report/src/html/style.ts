export const STYLE = `
:root { color-scheme: light; --ink: #1b2430; --soft: #55606e; --rule: #d9dee5; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body {
  max-width: 56rem; margin: 0 auto; padding: 2rem 1.5rem 4rem; background: #fff; color: var(--ink);
  font: 15px/1.5 system-ui, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif; overflow-wrap: break-word;
}
h1 { margin: 0 0 1.2rem; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 0 0 .6rem; font-size: 1.25rem; line-height: 1.3; }
h3 { margin: 1.4rem 0 .4rem; font-size: 1rem; }
p { margin: .6rem 0; }
section + section, noscript + section { margin-top: 2.4rem; }
section:not(#verdict) > h2 { padding-bottom: .3rem; border-bottom: 2px solid var(--ink); }
.kind { margin: 0 0 .2rem; color: var(--soft); font-size: .8rem; letter-spacing: .06em; text-transform: uppercase; }
.kind span { text-transform: none; }
.note, figcaption { color: var(--soft); font-size: .85rem; }
code { font: .8rem ui-monospace, Consolas, "Liberation Mono", monospace; overflow-wrap: anywhere; }
@media (min-width: 48rem), print { .hash { white-space: nowrap; } }

.good, .screened { --tone: #00629b; --wash: #eff6fb; }
.partial { --tone: #8a5a00; --wash: #fdf8e8; }
.bad { --tone: #b04a00; --wash: #fdf4ec; }
.unknown { --tone: #55606e; --wash: #f3f4f6; }
#verdict { padding: 1.1rem 1.4rem; border-left: 5px solid var(--tone); background: var(--wash); }
#verdict h2 { font-size: 1.35rem; }
.status { margin: 0 0 .3rem; color: var(--tone); font-weight: 700; }
.key { display: flex; flex-wrap: wrap; gap: .6rem 2.6rem; margin: .9rem 0; }
.key div { display: flex; flex-direction: column-reverse; justify-content: flex-end; min-width: 0; }
.key dt { color: var(--soft); font-size: .85rem; }
.key dd { margin: 0; font-size: 1.5rem; font-weight: 700; line-height: 1.25; }
.caution { padding: .5rem .8rem; border: 1px solid #e69f00; background: #fff; }
.caution ul { margin: .3rem 0; padding-left: 1.4rem; }
a { color: #00629b; }
.causes { padding-left: 1.4rem; }
.causes li { margin-bottom: .9rem; }
.causes p { margin: .2rem 0; }

.table { margin: .7rem 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .9rem; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { border-color: var(--soft); color: var(--soft); font-size: .8rem; vertical-align: bottom; }
th:first-child, td:first-child { padding-left: 0; }
th:last-child, td:last-child { padding-right: 0; }
.cure th { padding: .5rem .6rem; border: 0; background: #f3f4f6; color: inherit; font-size: inherit; font-weight: 400; }
.cure + tr td:first-child { width: 30%; }
tfoot td { border: 0; font-weight: 700; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td strong { color: var(--tone, inherit); }
summary { margin: .6rem 0; color: #00629b; cursor: pointer; font-size: .9rem; }

figure { min-width: 0; margin: 0 0 1rem; }
figcaption { margin-top: .3rem; }
.chart > svg { display: block; max-width: 100%; height: auto; overflow: visible; font-family: inherit; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2rem; }
.pair h3 { font-size: .9rem; }
.pair .legend { column-gap: .5rem; }
.pair .legend > span { gap: .2rem; }
.legend { display: flex; flex-wrap: wrap; gap: .1rem 1rem; margin: .2rem 0 .4rem; font-size: .8rem; }
.legend > span { display: inline-flex; align-items: center; gap: .35rem; }
.legend svg { flex: none; }

@media screen and (max-width: 40rem) {
  body { padding: 1rem .8rem 2rem; }
  h1 { font-size: 1.3rem; }
  #verdict { padding: .8rem; }
  #verdict h2, .key dd { font-size: 1.2rem; }
  .key { column-gap: 1.4rem; }
  table { font-size: .8rem; }
  th, td { padding: .3rem; }
  th { font-size: .75rem; }
  .pair { grid-template-columns: 1fr; }
}

@page { margin: 16mm 15mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  html { font-size: 13px; }
  body { max-width: none; padding: 0; font-size: 13px; }
  h2, h3, h2 + p, h3 + p, .cure { break-after: avoid; }
  figure, p, tr, .table, .key, .causes li { break-inside: avoid; }
  .table { overflow: visible; }
  .table + .note { break-before: avoid; }
  td { overflow-wrap: anywhere; }
  td.number { overflow-wrap: normal; }
  tfoot { display: table-row-group; }
  details:not([open]) { display: none; }
}
`;
