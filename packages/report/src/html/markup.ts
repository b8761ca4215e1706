/** HTML that is safe to write as it is. Any other value is text. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What may stand in a template. `false`, `null` and `undefined` leave nothing. */
export type Content = Markup | string | number | false | null | undefined | Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content === null || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template that escapes whatever is not `Markup`, so that a name from a study can only be text. */
export function html(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(strings.reduce((source, string, k) => source + sourceOf(contents[k - 1]) + string));
}
