import type { Fault } from '@var/text';
import type { Outage } from '../../stages/source.js';

/** A contingency as one item of the study gives it, before it is filtered, excluded or merged with an equal one. */
export interface Entry {
  outage: Outage;
  /** It comes of a set or a rule, not by its own name, and so gives way to an equal one. */
  isAutomatic?: boolean;
  /** Why it cannot be studied. They count only if it stays. */
  faults?: Fault[];
}
