import type { Plan, PlanException, Study } from '@var/model';
import { byCure, type SetAside, statesSetAside, uncarriedShare } from '@var/report/words';
import type { Paragraph } from '../terminal/result.js';
import type { Names } from './names.js';
import { count } from './numbers.js';

/** One cure that mends many outages must leave room for the other cures. */
const MOST = { outages: 10, ofEachCure: 3 };

/** The first outages that a partial plan sets aside, each once, under their reason and cure. */
export function summariseExceptions({ exceptions = [] }: Plan, study: Study, names: Names): Paragraph {
  if (exceptions.length === 0) return [];
  const failure = (exception: PlanException) => {
    const share = exception.limit === 'diverged' && uncarriedShare(exception);
    const point =
      study.points.length > 1 ? ` (scenario ${exception.scenario}, period ${exception.period})` : '';
    // A terminal's reader may search or copy the text, which a no-break space would spoil.
    return `${names.violation(exception)}${share ? `, ${share.replaceAll('\u00a0', ' ')}` : ''}${point}`;
  };
  const line = ({ contingency, entries }: SetAside) =>
    `     ${contingency === '' ? 'normal operation' : names.branch(contingency)}: ${entries.map(failure).join('; ')}`;

  const groups = byCure(exceptions, names.bus);
  const sizes = groups.map(({ outages }) => outages.length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const lines = [`Set aside: ${statesSetAside(exceptions)}`];
  let shown = 0;
  for (const [k, { reasons, cures, outages }] of groups.entries()) {
    if (shown >= MOST.outages) break;
    const room = MOST.outages - shown;
    const others = sizes.slice(k + 1).reduce((sum, size) => sum + size, 0);
    const told = outages.slice(0, Math.min(room, Math.max(MOST.ofEachCure, room - others)));
    shown += told.length;
    lines.push(`  ${k + 1}. Reason: ${reasons.join('; ')}`, ...told.map(line));
    if (told.length < outages.length) lines.push(`     and ${count(outages.length - told.length, 'other')}`);
    lines.push(...cures.map((cure) => `     Cure: ${cure}`));
  }
  if (shown < total) lines.push(`  Not shown: ${count(total - shown, 'outage')}. plan.json has all.`);
  return lines;
}
