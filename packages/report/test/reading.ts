export const withoutScripts = (report: string) => report.replace(/<script.*?<\/script>/gs, '');
export const sectionsOf = (report: string) =>
  [...report.matchAll(/<section id="(\w+)"/g)].map(([, id]) => id);

export function textOf(report: string, id: string): string {
  const [section] = new RegExp(`<section id="${id}".*?</section>`, 's').exec(withoutScripts(report));
  return section.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
}

export function chartsOf(report: string, kind: string) {
  const pattern = new RegExp(`data-chart="${kind}".*?application/json">(.*?)</script>`, 'gs');
  return [...report.matchAll(pattern)].map(([, json]) => JSON.parse(json));
}
