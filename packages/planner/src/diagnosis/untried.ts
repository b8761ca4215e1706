import type { Cause } from '@var/model';

/** The diagnosis solves a study again only with larger caps. Any other cure is a guess from the kind of limit, and says so. */
export function withTrialNote(cause: Cause): Cause {
  const note = cause.reason === 'size-cap' ? 'Only the larger size was tried.' : 'This was not tried.';
  return { ...cause, cure: `${cause.cure} ${note}` };
}
