import { existsSync, realpathSync } from 'node:fs';
import { InputError } from '@var/model';

/** One slip of `--out` must not cost the user the file that is being read. */
export function refuseToReplaceInput(out: string, input: string, noun: string, choice = '--out'): void {
  if (existsSync(out) && realpathSync(out) === realpathSync(input))
    throw new InputError({ file: out, message: `is the ${noun} itself: choose another ${choice}` });
}
