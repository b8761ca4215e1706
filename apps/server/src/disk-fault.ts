import { InputError, unwritable } from '@var/model';

/** Why the data folder refused a write, without the paths of the server; nothing for any other error. */
export function diskFault(error: unknown): string | undefined {
  const { code, syscall } = error as NodeJS.ErrnoException;
  // A file that is missing was to be read, not written.
  const refusal = syscall && code !== 'ENOENT' ? unwritable(error, '') : error;
  const cause =
    refusal instanceof InputError && /^cannot be written: (.*)/.exec(refusal.faults[0].message)?.[1];
  if (!cause) return undefined;
  return cause === 'the disk is full'
    ? "The server's disk is full."
    : `The server cannot write to its data folder: ${cause}.`;
}
