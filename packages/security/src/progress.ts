/** How far a run has come. `done` may fall: a new size reopens operating points that were secured. */
export interface Progress {
  /** A few words for people, such as "Screening operating points". */
  phase: string;
  /** Operating points. */
  done: number;
  total: number;
  /** The stage of the transition that is being worked on. */
  stage?: string;
  /** Of the sizes so far. */
  cost?: number;
  /** Of the linear master: its round, and the outages that its last sweep found insecure. */
  round?: number;
  insecureOutages?: number;
}
