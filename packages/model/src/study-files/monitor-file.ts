import { parseMonitorFile } from '@var/grid';
import { decode } from '@var/text';
import type { StudyLimits } from '../study.js';
import type { Context, Monitoring } from './checks.js';
import { readListOptions } from './subsystems.js';

const PATH = ['limits', 'monitor', 'file'];

export async function readMonitorFile(context: Context): Promise<Monitoring | undefined> {
  const { reading, document, elements } = context;
  const reference = document.limits?.monitor?.file;
  if (reference === undefined) return undefined;
  return reading.parse(PATH, reference, async (content, file) => {
    const { text } = decode(content, file);
    const options = await readListOptions(context, { path: PATH, reference, text });
    const { monitored, warnings } = parseMonitorFile(text, file, elements.grid, options);
    reading.warnings.push(...warnings);
    if (monitored.size > 0) return elements.network.buses.map(({ id }) => monitored.get(id));
    // Without any voltage limit, every plan would be secure with nothing built.
    reading.warnings.push({
      file,
      message: 'monitors no voltage, so it does not choose the monitored buses',
    });
  });
}

/** The file's limits on deviations, if it has any, with `general` where it has none. */
export function deviationLimits(
  monitoring: Monitoring | undefined,
  general: number | undefined,
): Pick<StudyLimits, 'voltageDeviation' | 'busDeviations'> {
  if (!monitoring?.some((own) => own?.drop ?? own?.rise)) return {};
  const busDeviations = monitoring.map((own) => ({
    drop: own?.drop ?? general ?? Infinity,
    rise: own?.rise ?? general ?? Infinity,
  }));
  const voltageDeviation = busDeviations.reduce(
    (least, { drop, rise }) => Math.min(least, drop, rise),
    Infinity,
  );
  return { voltageDeviation, busDeviations };
}
