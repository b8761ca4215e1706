import type { Fault } from '@var/model';

/** A request that the server will not serve, in words that its sender may read. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly statusCode: number,
    message: string,
    readonly details: { faults?: Fault[]; studies?: string[] } = {},
  ) {
    super(message);
  }
}

export function inBytes(bytes: number): string {
  return bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MiB` : `${bytes} bytes`;
}

export function tooLarge(what: string, limitBytes: number): Refusal {
  return new Refusal(413, `${what} is larger than the limit of ${inBytes(limitBytes)}.`);
}
