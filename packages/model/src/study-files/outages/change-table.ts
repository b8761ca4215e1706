import { parseChangeTable } from '@var/grid';
import { counted, decode, InputError, listed } from '@var/text';
import { namedByElements } from '../../stages/outage-names.js';
import type { Outage } from '../../stages/source.js';
import type { Context } from '../checks.js';
import { isMiss, type Miss } from '../elements.js';

/** The contingencies of a MATPOWER change table, without the elements that are out of service or `retired`. */
export function fromChangeTable(
  { reading, document, elements }: Context,
  retired: number[],
  content: Uint8Array,
  file: string,
): Outage[] {
  if (/\.rawx?$/i.test(document.network?.file ?? '')) {
    const message =
      'a change table counts the rows of a MATPOWER case, but the grid is a RAW file; use a .con file';
    throw new InputError({ file, message });
  }
  const { contingencies, warnings } = parseChangeTable(decode(content, file).text, file, elements.grid);
  reading.warnings.push(...warnings);
  const [gone, idle] = [new Set(retired), new Set<string>()];
  const outages = contingencies.map(({ name, branches, generators }): Outage => {
    const present = (found: number | number[] | Miss) => {
      if (!isMiss(found)) return found;
      idle.add(name);
      return [];
    };
    return {
      name,
      branches: [...new Set(branches.flatMap((id) => present(elements.findBranch(id))))],
      generators: [...new Set(generators.flatMap((id) => present(elements.findGenerators(id))))],
    };
  });
  if (idle.size > 0) {
    const message = `elements that are not in service are left out of ${counted(idle.size, 'contingency', 'contingencies')}`;
    reading.warnings.push({ file, message: `${message}, labelled ${listed([...idle])}` });
  }
  return namedByElements(elements.network, outages, (unit) => !gone.has(unit)).map((outage) => ({
    ...outage,
    isRenamed: true,
  }));
}
