import * as Plot from '@observablehq/plot';

/** A label, with the marks that stand before it. A key without marks is a heading. */
export type Key = [label: string, ...marks: Plot.Markish[]];

export const symbolKey = (options: Plot.DotOptions) =>
  Plot.dot([0], { frameAnchor: 'middle', r: 4.5, ...options });

export const lineKey = (options: Plot.RuleYOptions) => Plot.ruleY([0], { y: null, ...options });

export const areaKey = (fill: string) => Plot.frame({ fill, inset: 1, stroke: '#0003' });

/** Keys that are `false` are not in the chart. */
export function legend(keys: (Key | false)[]): Element {
  const row = document.createElement('div');
  row.className = 'legend';
  for (const [label, ...marks] of keys.filter((key) => key !== false)) {
    const key = row.appendChild(document.createElement('span'));
    if (marks.length > 0) key.append(Plot.plot({ width: 18, height: 16, margin: 0, axis: null, marks }));
    key.append(label);
  }
  return row;
}
