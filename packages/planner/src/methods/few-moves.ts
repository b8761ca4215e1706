import type { Draft, Team } from '@var/settle';
import type { RunLog } from '../run-log.js';

/**
 * An NLP moves every control after every contingency that it models. An operator has to carry the
 * moves out, so power flows cut them down to those that are needed.
 */
export async function withFewMoves(
  team: Team,
  log: RunLog,
  drafts: Draft[],
  sizes: Float64Array,
): Promise<Draft[]> {
  const moving = drafts.filter(({ settings }) => settings.moves.length > 0);
  if (moving.length === 0) return drafts;
  const requests = moving.map((draft) => ({ points: [draft.point], seeds: [draft], sizes, inSteps: true }));
  const attempts = (await log.timed('screening', () => team.run('secure', requests))).flat();
  const trimmed = new Map(attempts.filter(({ secure }) => secure).map((attempt) => [attempt.point, attempt]));
  return drafts.map((draft) => trimmed.get(draft.point) ?? draft);
}
