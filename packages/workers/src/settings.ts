/** The timing and the batches of the queue, and how a checkpoint is read. */
export const SETTINGS = {
  checkpoint: {
    /** What is read at once, unless a line is longer. */
    pieceBytes: 2 ** 20,
  },
  connection: {
    /** The period of roll calls and of all checks. */
    tickMs: 500,
    /** How long a run waits for a Redis or for workers that it has lost. */
    defaultPatienceMs: 20_000,
    /** A Redis that was never reached is more likely a wrong address than a restart. */
    firstContactMs: 5_000,
    /** A Redis that answers nothing for this long is lost. */
    silenceMs: 10_000,
    /** How long a goodbye may take, after `stop`. */
    leavingMs: 3_000,
  },
  roster: {
    /** A worker that misses this many roll calls has gone. */
    silentTicksUntilGone: 8,
    /** After this many without any worker, the user is told. */
    ticksUntilNotice: 3,
  },
  batches: {
    /** Long enough to hide a round trip, short enough to lose little with a worker and to end evenly. */
    targetMs: 200,
    maxSize: 128,
    /** One at work and one waiting, so that no thread idles for a round trip. */
    perThread: 2,
    /** Locks can be this short because tasks run on threads, and never keep this one from renewing them. */
    locking: { lockDuration: 4_000, lockRenewTime: 1_000, stalledInterval: 1_000, maxStalledCount: 3 },
  },
};
