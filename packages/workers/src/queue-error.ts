/** The queue cannot be used: a bad URL, no Redis, or no worker. The message is for the user. */
export class QueueError extends Error {
  override readonly name = 'QueueError';
}
