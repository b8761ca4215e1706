import type { InputError } from '@var/model';
import { CommanderError } from 'commander';
import { EXIT } from './exit-status.js';
import { messages } from './terminal/messages.js';

/** Says what went wrong and gives the exit status. Errors go by name, since their class does not cross threads. */
export function reportFailure(thrown: unknown): number {
  // Commander has printed its own message.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  switch (error.name) {
    case 'InputError':
      messages.errors((error as InputError).faults);
      return EXIT.badInput;
    case 'SolverUnavailableError':
    case 'QueueError':
      messages.errors([{ message: error.message }]);
      return EXIT.badInput;
    default:
      messages.bug(error);
      return EXIT.failed;
  }
}
