import type { Progress } from '@var/planner';
import { decimal } from '../summaries/numbers.js';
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

function describe({ phase, done, total, stage, cost }: Progress): string {
  const points = done > 0 ? `: ${decimal(done)} of ${decimal(total)} points` : '';
  const price = cost ? ` (cost so far ${decimal(cost, 2)})` : '';
  const line = `${stage === undefined ? '' : `[${stage}] `}${phase}${points}${price}`;
  return line.replaceAll('\n', ' ');
}

/** One line of a terminal, drawn again and again. */
export function barView(): ProgressView {
  const isDue = throttle(80);
  let lastPhase = '';
  return {
    show(progress) {
      // A new phase may hold this thread for long, so it always shows.
      if (!isDue('') && progress.phase === lastPhase) return;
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

/** For a log: a line when a phase first comes, and a sign of life now and then. */
export function linesView(): ProgressView {
  const isDue = throttle(10_000);
  return {
    show(progress) {
      if (isDue(progress.phase)) writeError(`${describe(progress)}\n`);
    },
    clear() {},
  };
}

export function jsonView(): ProgressView {
  const isDue = throttle(200);
  return {
    show(progress) {
      if (isDue(`${progress.stage} ${progress.phase} ${progress.done === progress.total}`))
        writeError(`${JSON.stringify({ type: 'progress', ...progress })}\n`);
    },
    clear() {},
  };
}
