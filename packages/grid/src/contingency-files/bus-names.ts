import type { Grid, GridBus } from '../grid.js';
import { append } from '../groups.js';
import { type Findings, quote } from '../reading/findings.js';
import type { Statement } from './statements.js';

const spelled = (name: string) => name.trim().replace(/\s+/g, ' ').toUpperCase();

/** A base voltage is written with as few as three digits. */
const isLevel = ({ baseKv }: GridBus, kv: number) => Math.abs(baseKv - kv) <= 0.004 * kv;

/** Finds buses by PSS/E's extended name: the name, then the base voltage, with or without blanks between them. */
export class BusNames {
  private readonly byName = new Map<string, GridBus[]>();

  /** `otherNames` are by bus number. */
  constructor({ buses }: Grid, otherNames?: ReadonlyMap<number, string>) {
    for (const bus of buses) {
      const names = [bus.name, otherNames?.get(bus.id)].flatMap((name) => (name ? spelled(name) : []));
      for (const name of new Set(names)) append(this.byName, name, bus);
    }
  }

  find(text: string): GridBus[] {
    const name = spelled(text);
    const found = new Set<GridBus>();
    for (let end = name.length - 1; end > 0 && /[\d.]/.test(name[end]); end--)
      for (const bus of this.byName.get(name.slice(0, end).trim()) ?? [])
        if (isLevel(bus, Number(name.slice(end)))) found.add(bus);
    return found.size > 0 ? [...found] : (this.byName.get(name) ?? []);
  }

  /** The words of a statement, with the number of each bus that it names where `isBusAt` expects one. */
  numbered({ words, isQuoted, line }: Statement, findings: Findings, isBusAt = followsBusWord): string[] {
    return words.map((word, place) => {
      const isNumber = /^\d+$/.test(word);
      if (!isBusAt(words, place, isQuoted[place]) || (isNumber && !isQuoted[place])) return word;
      const ids = this.find(word).map(({ id }) => id);
      if (ids.length === 1) return String(ids[0]);
      if (isNumber && ids.length === 0) return word;
      const cause =
        ids.length === 0
          ? 'no bus has this name and base voltage'
          : `it may be bus ${ids.slice(0, 8).join(' or ')}`;
      return findings.refuse(`the bus ${quote(word)} is not known: ${cause}; give its number`, line);
    });
  }
}

function followsBusWord(words: string[], place: number, isQuoted: boolean): boolean {
  const before = words[place - 1] ?? '';
  if (/^BUS$/i.test(before)) return isQuoted || !/^IN$/i.test(words[place]);
  return isQuoted && /^(?:FROM|TO|AT)$/i.test(before);
}
