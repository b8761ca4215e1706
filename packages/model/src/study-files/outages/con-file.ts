import { parseContingencyFile } from '@var/grid';
import { counted, decode, type Fault, listed, quote } from '@var/text';
import { outageName } from '../../stages/outage-names.js';
import type { StudyContent } from '../../stages/source.js';
import { type Context, labelOf } from '../checks.js';
import { isMiss, type Miss } from '../elements.js';
import type { KeyPath } from '../key-path.js';
import { readListOptions } from '../subsystems.js';
import { ChangeReader } from './changes.js';
import type { Entry } from './entry.js';

/** A file serves many cases of a grid, so what it trips may be out of service in this one. */
export async function fromConFile(
  context: Context,
  content: StudyContent,
  { path, reference, bytes, file }: { path: KeyPath; reference: string; bytes: Uint8Array; file: string },
): Promise<Entry[]> {
  const { reading, elements } = context;
  const { text, warnings: decoding } = decode(bytes, file);
  const options = await readListOptions(context, { path, reference, text });
  const { contingencies, warnings } = parseContingencyFile(text, file, elements.grid, {
    ...options,
    keepFaulty: true,
  });
  const [reader, idle] = [new ChangeReader(elements, content), new Set<string>()];
  const entries = contingencies.map((contingency): Entry => {
    const { name, line, isAutomatic } = contingency;
    const faults: Fault[] = [...(contingency.faults ?? [])];
    const report = ({ isIdle, message }: Miss) => {
      if (!isIdle) faults.push({ file, line, message: `contingency ${quote(name)}: ${message}` });
      else if (!isAutomatic) idle.add(name);
    };
    const present = (found: number | number[] | Miss) => {
      if (!isMiss(found)) return found;
      report(found);
      return [];
    };
    const branches = [...new Set(contingency.branches.flatMap((id) => present(elements.findBranch(id))))];
    const generators = contingency.generators.flatMap((id) => present(elements.findGenerators(id)));
    const changes = reader.read(contingency, report);
    const own = isAutomatic ? outageName(elements.network, { branches, generators }) : labelOf(name);
    return { outage: { name: own, branches, generators, ...(changes && { changes }) }, isAutomatic, faults };
  });
  reading.warnings.push(...decoding, ...warnings);
  if (idle.size > 0) {
    const message = `elements that are not in service are left out of ${counted(idle.size, 'contingency', 'contingencies')}`;
    reading.warnings.push({ file, message: `${message}: ${listed([...idle])}` });
  }
  return entries.filter(
    ({ outage, faults = [] }) =>
      outage.changes || outage.branches.length + outage.generators.length + faults.length > 0,
  );
}
