import { parseContingencyFile, Topology } from '@var/grid';
import { counted, decode, listed, quote, RowFaults } from '@var/text';
import { referenceTo } from '../element-names.js';
import { outageName } from '../stages/outage-names.js';
import type { Outage, StudyContent } from '../stages/source.js';
import { fromChangeTable } from './change-table.js';
import { type Context, labelOf, uniqueness } from './checks.js';
import { isMiss } from './elements.js';
import { generatorOutages } from './generator-outages.js';
import type { StudyDocument } from './schema.js';

type Listed = Extract<StudyDocument['contingencies'], unknown[]>;
type Keyword = Extract<StudyDocument['contingencies'], string>;

const PATH = ['contingencies'];

function branchOutage({ elements }: Context, branch: number): Outage {
  return { name: referenceTo(elements.network.branches[branch]), branches: [branch], generators: [] };
}

function allLines(context: Context, keyword: Keyword): Outage[] {
  const { network } = context.elements;
  const topology = new Topology(network);
  const lines = [...network.branches.keys()].filter((branch) => network.branches[branch].isLine);
  const radial = lines
    .filter((branch) => topology.isBridge(branch))
    .map((branch) => referenceTo(network.branches[branch]));
  if (radial.length > 0) {
    const message = `${keyword} leaves out ${counted(radial.length, 'line')} whose loss would split the grid`;
    context.reading.warn(PATH, `${message}: ${radial.join(', ')}`);
  }
  if (lines.length === 0)
    context.reading.warn(
      PATH,
      `${keyword} finds ${keyword === 'all-lines' ? 'none' : 'no line'}: every branch of this grid has a ratio`,
    );
  return lines.filter((branch) => !topology.isBridge(branch)).map((branch) => branchOutage(context, branch));
}

function fromList(context: Context, items: Listed): Outage[] {
  const { reading, elements } = context;
  const [isNew, singles] = [uniqueness(reading), new Set<number>()];
  return items.flatMap((item, index) => {
    const path = [...PATH, index];
    let outage: Outage;
    const transformer = typeof item === 'string' && elements.findWindings(item);
    if (transformer) outage = { ...transformer, generators: [] };
    else if (typeof item === 'string') {
      const branch = elements.branch(item, path);
      if (branch === undefined) return [];
      outage = branchOutage(context, branch);
      if (singles.has(branch)) {
        reading.warn(
          path,
          `${outage.name} is listed twice and counts once; a parallel branch has another circuit number`,
        );
        return [];
      }
      singles.add(branch);
    } else {
      const branches = (item.branches ?? []).flatMap(
        (id, place) =>
          elements.findWindings(id)?.branches ?? elements.branch(id, [...path, 'branches', place]) ?? [],
      );
      const generators = elements.generators(item.generators, [...path, 'generators'], false);
      const isBlank = !item.branches?.length && !item.generators?.length;
      if (isBlank && !reading.isExplained([...path, 'generators'])) {
        reading.lack([...path, 'branches'], 'a contingency needs branches, generators or both');
      }
      if (branches.length + generators.length === 0) return [];
      outage = {
        name: labelOf(item.name ?? outageName(elements.network, { branches, generators })),
        branches: [...new Set(branches)],
        generators,
      };
    }
    return isNew(`the contingency ${quote(outage.name)}`, path) ? [outage] : [];
  });
}

/** A file serves many cases of a grid, so what it trips may be out of service in this one. */
function fromFile({ reading, elements }: Context, content: Uint8Array, file: string): Outage[] {
  const decoded = decode(content, file);
  const { contingencies, warnings } = parseContingencyFile(decoded.text, file, elements.grid);
  const [faults, idle] = [new RowFaults(file), new Set<string>()];
  const outages = contingencies.map(({ name, line, branches, generators }): Outage => {
    const present = (found: ReturnType<typeof elements.findBranch | typeof elements.findGenerators>) => {
      if (!isMiss(found)) return found;
      if (found.isIdle) idle.add(name);
      else faults.add(line, `contingency ${quote(name)}: ${found.message}`);
      return [];
    };
    return {
      name: labelOf(name),
      branches: [...new Set(branches.flatMap((id) => present(elements.findBranch(id))))],
      generators: generators.flatMap((id) => present(elements.findGenerators(id))),
    };
  });
  reading.add(faults.list());
  reading.warnings.push(...decoded.warnings, ...warnings);
  if (idle.size > 0) {
    const message = `elements that are not in service are left out of ${counted(idle.size, 'contingency', 'contingencies')}`;
    reading.warnings.push({ file, message: `${message}: ${listed([...idle])}` });
  }
  return outages.filter(({ branches, generators }) => branches.length + generators.length > 0);
}

function fromKeyword(context: Context, content: StudyContent, keyword: Keyword): Outage[] {
  if (keyword === 'none') return [];
  if (keyword === 'all-branches')
    return content.network.branches.map((_, branch) => branchOutage(context, branch));
  return [
    ...allLines(context, keyword),
    ...(keyword === 'all-lines' ? [] : generatorOutages(context, content)),
  ];
}

/** `content` has all else of the study, since what can be tripped depends on the generators that are left. */
export async function readContingencies(
  context: Context,
  content: StudyContent,
): Promise<Pick<StudyContent, 'outages' | 'renamesOutages'>> {
  const { contingencies = 'none' } = context.document;
  if (typeof contingencies === 'string') return { outages: fromKeyword(context, content, contingencies) };
  if (Array.isArray(contingencies)) return { outages: fromList(context, contingencies) };
  const isChangeTable = /\.m$/i.test(contingencies.file ?? '');
  const retired = [...content.retired, ...(content.stages[0]?.retire ?? [])];
  const outages = await context.reading.parse([...PATH, 'file'], contingencies.file, (bytes, file) =>
    isChangeTable ? fromChangeTable(context, retired, bytes, file) : fromFile(context, bytes, file),
  );
  return { outages: outages ?? [], ...(isChangeTable && { renamesOutages: true }) };
}
