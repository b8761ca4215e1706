import { listed, nearest, quote } from '@var/text';
import { referenceTo } from '../../element-names.js';
import { MODEL_SETTINGS } from '../../settings.js';
import { outageKey } from '../../stages/outage-names.js';
import type { Outage, StudyContent } from '../../stages/source.js';
import type { Context } from '../checks.js';
import type { KeyPath } from '../key-path.js';
import type { StudyDocument } from '../schema.js';
import { fromChangeTable } from './change-table.js';
import { ChangeReader } from './changes.js';
import { fromConFile } from './con-file.js';
import type { Entry } from './entry.js';
import { excluding, filtered } from './filters.js';
import { indispensableUnits, warnOfIndispensable } from './generator-outages.js';
import { ELEMENT_KEYS, listedOutage } from './listed-outage.js';
import { isSetName, SET_NAMES } from './set-names.js';
import { outagesOfSet } from './sets.js';

type Item = Exclude<Extract<StudyDocument['contingencies'], unknown[]>[number], string>;
type Placed = Entry & { path: KeyPath };

const PATH = ['contingencies'];

/** Reads the items of `contingencies` one by one. */
class ItemReader {
  private readonly changes: ChangeReader;
  private readonly singles = new Set<number>();

  constructor(
    private readonly context: Context,
    private readonly content: StudyContent,
  ) {
    this.changes = new ChangeReader(context.elements, content);
  }

  async read(given: string | Item, path: KeyPath): Promise<Entry[]> {
    const { context } = this;
    if (typeof given === 'string')
      return isSetName(given) ? this.read({ set: given }, path) : this.branch(given, path);
    const entries = await filtered(context, await this.entriesOf(given, path), given, path);
    return given.exclude ? excluding(context, entries, given.exclude, [...path, 'exclude']) : entries;
  }

  private async entriesOf(item: Item, path: KeyPath): Promise<Entry[]> {
    const { context, content } = this;
    const { reading } = context;
    const hasElements = item.name !== undefined || ELEMENT_KEYS.some((key) => item[key]);
    if ([item.set, item.file, hasElements].filter(Boolean).length > 1) {
      reading.fail(path, 'has more than one of set, file and its own elements; give each an entry of a list');
      return [];
    }
    if (item.set)
      return outagesOfSet({ ...context, content, path, name: item.set }).map((outage) => ({
        outage,
        isAutomatic: true,
      }));
    if (item.file) return this.file(item.file, [...path, 'file']);
    if (['set', 'file'].some((key) => reading.isExplained([...path, key]))) return [];
    if (path.length === PATH.length) {
      reading.lack([...path, 'file'], 'is required, or else set');
      return [];
    }
    const outage = listedOutage(context, this.changes, item, path);
    return outage ? [{ outage }] : [];
  }

  private branch(reference: string, path: KeyPath): Entry[] {
    const { reading, elements } = this.context;
    const transformer = elements.findWindings(reference);
    if (transformer) return [{ outage: { ...transformer, generators: [] } }];
    const meant = /^\d/.test(reference) ? undefined : nearest(reference, SET_NAMES);
    if (meant && typeof elements.findBranch(reference) !== 'number') {
      reading.fail(path, `${quote(reference)} is neither a branch nor a set; did you mean ${quote(meant)}?`);
      return [];
    }
    const branch = elements.branch(reference, path);
    if (branch === undefined) return [];
    const name = referenceTo(elements.network.branches[branch]);
    if (this.singles.has(branch)) {
      reading.warn(
        path,
        `${name} is listed twice and counts once; a parallel branch has another circuit number`,
      );
      return [];
    }
    this.singles.add(branch);
    return [{ outage: { name, branches: [branch], generators: [] } }];
  }

  private async file(reference: string, path: KeyPath): Promise<Entry[]> {
    const { context, content } = this;
    const retired = [...content.retired, ...(content.stages[0]?.retire ?? [])];
    const entries = await context.reading.parse(path, reference, async (bytes, file): Promise<Entry[]> => {
      if (/\.m$/i.test(reference))
        return fromChangeTable(context, retired, bytes, file).map((outage) => ({
          outage,
          isAutomatic: true,
        }));
      return this.solvable(
        await fromConFile(context, content, { path, reference, bytes, file }),
        retired,
        path,
      );
    });
    return entries ?? [];
  }

  /** A rule such as SINGLE UNIT passes over the units that a set does. */
  private solvable(entries: Entry[], retired: number[], path: KeyPath): Entry[] {
    const tripped = new Set(
      entries.flatMap(({ outage, isAutomatic }) => (isAutomatic ? outage.generators : [])),
    );
    if (tripped.size === 0) return entries;
    const [sole, gone] = [
      [...indispensableUnits(this.content)].filter((unit) => tripped.has(unit)),
      new Set(retired),
    ];
    warnOfIndispensable(this.context, path, 'the file', sole);
    return entries.filter(({ outage: { branches, generators }, isAutomatic }) => {
      const isRetired = branches.length === 0 && generators.some((unit) => gone.has(unit));
      return !isAutomatic || !(isRetired || generators.some((unit) => sole.includes(unit)));
    });
  }
}

/** Of equal outages, one that was asked for by name stays, or else the first. Two others must differ in name. */
function merged({ reading }: Context, entries: Placed[]): Outage[] {
  const keys = new Set(
    entries.filter(({ isAutomatic }) => !isAutomatic).map(({ outage }) => outageKey(outage)),
  );
  const names = new Set<string>();
  return entries.flatMap(({ outage, isAutomatic, path }) => {
    if (isAutomatic && keys.has(outageKey(outage))) return [];
    keys.add(outageKey(outage));
    if (names.has(outage.name)) {
      reading.fail(path, `the contingency ${quote(outage.name)} is listed twice`);
      return [];
    }
    names.add(outage.name);
    return outage;
  });
}

function reportFaults({ reading }: Context, entries: Placed[]): void {
  const faulty = entries.filter(({ faults }) => faults?.length);
  if (faulty.length === 0) return;
  const faults = faulty.flatMap((entry) => entry.faults ?? []);
  const most = MODEL_SETTINGS.maxOutageFaults;
  reading.add(faults.slice(0, most));
  const more = faults.length > most ? `there are ${faults.length - most} more faults like these; ` : '';
  const names = listed(
    faulty.map(({ outage }) => quote(outage.name)),
    MODEL_SETTINGS.maxOutageFaults,
  );
  reading.add([
    {
      file: faults[0].file,
      message: `${more}to go on without these contingencies, list them under exclude: ${names}`,
    },
  ]);
}

const isExclusion = (item: string | Item): item is Required<Pick<Item, 'exclude'>> =>
  typeof item !== 'string' && Object.keys(item).join() === 'exclude';

/** `content` has all else of the study, since what can be tripped depends on the generators that are left. */
export async function readContingencies(
  context: Context,
  content: StudyContent,
): Promise<Pick<StudyContent, 'outages'>> {
  const { contingencies = 'none' } = context.document;
  const isList = Array.isArray(contingencies);
  const items: [string | Item, KeyPath][] = [];
  if (isList) contingencies.forEach((item, index) => void items.push([item, [...PATH, index]]));
  else items.push([contingencies, PATH]);

  const reader = new ItemReader(context, content);
  let entries: Placed[] = [];
  for (const [item, path] of items)
    if (!isList || !isExclusion(item))
      for (const entry of await reader.read(item, path)) entries.push({ ...entry, path });
  for (const [item, path] of items)
    if (isList && isExclusion(item))
      entries = excluding(context, entries, item.exclude, [...path, 'exclude']);
  reportFaults(context, entries);
  return {
    outages: merged(
      context,
      entries.filter(({ faults }) => !faults?.length),
    ),
  };
}
