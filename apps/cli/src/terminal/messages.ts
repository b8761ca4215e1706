import { type Fault, formatFault } from '@var/model';
import type { Progress } from '@var/planner';
import { barView, jsonView, linesView, type ProgressView } from './progress.js';
import { writeError } from './streams.js';

export interface MessageOptions {
  progress?: 'auto' | 'json' | 'none';
  quiet?: boolean;
}

/** Advice that only someone at a terminal can use. */
type Hint = 'how-to-stop' | 'stopped' | 'nothing-to-resume';

/** All that goes to standard error: lines for people, or with `--progress json` one object to a line. */
class Messages {
  private asJson = false;
  private quiet = false;
  private view?: ProgressView;

  configure({ progress, quiet = false }: MessageOptions): void {
    this.asJson = progress === 'json';
    this.quiet = quiet && !this.asJson;
    const hasBar = process.stderr.isTTY && process.env.TERM !== 'dumb';
    if (this.asJson) this.view = jsonView();
    else if (progress === 'auto' && !quiet) this.view = hasBar ? barView() : linesView();
  }

  readonly progress = (progress: Progress): void => this.view?.show(progress);

  endProgress(): void {
    this.view?.clear();
    this.view = undefined;
  }

  readonly notice = (message: string): void => {
    if (!this.quiet) this.write({ type: 'notice', message }, [message]);
  };

  /** A notice about keys and flags, which a program that runs var can tell from the others. */
  hint(hint: Hint, message: string): void {
    if (!this.quiet) this.write({ type: 'notice', message, hint }, [message]);
  }

  warnings(faults: Fault[]): void {
    if (this.quiet) return;
    for (const fault of faults) this.write({ type: 'warning', ...fault }, [`warning: ${formatFault(fault)}`]);
  }

  errors(faults: Fault[]): void {
    const lines = faults.map((fault) => `error: ${formatFault(fault)}`);
    this.write({ type: 'error', faults }, lines);
  }

  bug({ message, stack = message }: Error): void {
    const apology = 'var failed by a fault of its own, not of your input';
    const event = { type: 'error', faults: [{ message: `${apology}: ${message}` }], stack };
    this.write(event, [`error: ${apology}. Please report it with these lines:`, ...stack.split('\n')]);
  }

  stopped(advice = ''): void {
    this.endProgress();
    this.hint('stopped', `Stopped. ${advice}`.trim());
  }

  private write(event: object, lines: string[]): void {
    this.view?.clear();
    for (const line of this.asJson ? [JSON.stringify(event)] : lines)
      writeError(`${line.replaceAll('\n', ' ')}\n`);
  }
}

export const messages = new Messages();
