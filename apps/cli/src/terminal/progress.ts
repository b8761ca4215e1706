import type { Progress } from '@var/planner';
import { count, decimal } from '../summaries/numbers.js';
import { defuse, writeError } from './streams.js';

export interface ProgressView {
  show(progress: Progress): void;
  /** Makes way for other text. */
  clear(): void;
}

const BAR_CELLS = 20;
const ERASE_LINE = '\r\u001b[K';

/** Lets a call through when `intervalMs` has passed since the last, or when `topic` is one not seen before. */
function throttle(intervalMs: number): (topic: string) => boolean {
  const seen = new Set<string>();
  let lastMs = 0;
  return (topic) => {
    if (seen.has(topic) && performance.now() - lastMs < intervalMs) return false;
    seen.add(topic);
    lastMs = performance.now();
    return true;
  };
}

/** Lets a call through when its round is not that of the call before. Rounds start anew with each stage. */
function onNewRound(): (progress: Progress) => boolean {
  let last = '';
  return ({ stage, round }) => {
    if (round === undefined || `${stage} ${round}` === last) return false;
    last = `${stage} ${round}`;
    return true;
  };
}

function describe({ phase, done, total, stage, cost, round, insecureOutages }: Progress): string {
  const place = stage === undefined ? '' : `[${stage}] `;
  const points = done > 0 ? `: ${decimal(done)} of ${decimal(total)} points` : '';
  const facts = [
    round !== undefined && `Round ${decimal(round)}`,
    round !== undefined && cost !== undefined && `cost ${decimal(cost, 2)}`,
    insecureOutages !== undefined && `${count(insecureOutages, 'outage')} insecure`,
  ].filter(Boolean);
  // These come first, since a narrow terminal cuts the end off.
  const lead = facts.length > 0 ? `${facts.join(', ')}. ` : '';
  const price = cost && round === undefined ? ` (cost so far ${decimal(cost, 2)})` : '';
  return `${place}${lead}${phase}${points}${price}`.replaceAll('\n', ' ');
}

/** One line of a terminal, drawn again and again. */
export function barView(): ProgressView {
  const isDue = throttle(80);
  const isNewRound = onNewRound();
  let lastPhase = '';
  return {
    show(progress) {
      // A new phase or round may hold this thread for long, so it always shows.
      const isNew = isNewRound(progress) || progress.phase !== lastPhase;
      if (!isDue('') && !isNew) return;
      lastPhase = progress.phase;
      const filled = Math.round(BAR_CELLS * Math.min(1, progress.done / Math.max(1, progress.total)));
      const line = `${'█'.repeat(filled).padEnd(BAR_CELLS, '░')} ${defuse(describe(progress))}`;
      process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    },
    clear() {
      if (lastPhase) process.stderr.write(ERASE_LINE);
      lastPhase = '';
    },
  };
}

/** For a log: a line when a phase first comes, one for each round, and a sign of life now and then. */
export function linesView(): ProgressView {
  const isDue = throttle(10_000);
  const isNewRound = onNewRound();
  return {
    show(progress) {
      const isNew = isNewRound(progress);
      if (isDue(progress.phase) || isNew) writeError(`${describe(progress)}\n`);
    },
    clear() {},
  };
}

export function jsonView(): ProgressView {
  const isDue = throttle(200);
  const isNewRound = onNewRound();
  return {
    show(progress) {
      const isNew = isNewRound(progress);
      if (isDue(`${progress.stage} ${progress.phase} ${progress.done === progress.total}`) || isNew)
        writeError(`${JSON.stringify({ type: 'progress', ...progress })}\n`);
    },
    clear() {},
  };
}
