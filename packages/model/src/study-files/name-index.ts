import type { Identity } from '@var/grid';
import { listed, nearest, quote } from '@var/text';

const nameKey = (name: string) => name.trim().replace(/\s+/g, ' ').normalize().toUpperCase();
const mridKey = (mrid: string) =>
  mrid
    .trim()
    .replace(/^(urn:uuid:|#)?_?/, '')
    .toUpperCase();

/** Finds the elements of a grid that has mRIDs by those or by their names, in capitals or not. */
export class NameIndex<Element extends Identity> {
  private readonly byName = new Map<string, Element>();
  private readonly byMrid = new Map<string, Element>();

  constructor(elements: Element[]) {
    for (const element of elements) {
      if (!element.mrid) continue;
      this.byMrid.set(mridKey(element.mrid), element);
      if (element.name) this.byName.set(nameKey(element.name), element);
    }
  }

  get isEmpty(): boolean {
    return this.byMrid.size === 0;
  }

  find(reference: string): Element | undefined {
    return this.byName.get(nameKey(reference)) ?? this.byMrid.get(mridKey(reference));
  }

  /** What to add to a message that the reference names nothing. A name that the model repeats has been made longer. */
  advice(reference: string): string {
    const [key, names] = [nameKey(reference), [...this.byName.values()].map(({ name = '' }) => name)];
    const longer = names.filter(
      (name) => nameKey(name).startsWith(`${key} [`) || nameKey(name).includes(` KV ${key}`),
    );
    if (longer.length > 0)
      return `; the model repeats that name, so choose from ${listed(longer.map((name) => `"${name}"`))}`;
    const near = nearest(reference, names);
    return near === undefined ? '; give its name or its mRID' : `; did you mean ${quote(near)}?`;
  }
}
