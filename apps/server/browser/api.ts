import type { Fault } from '@var/model';
import type { Run } from '../src/schemas.js';

/** Why a request came to nothing. The status is 0 if there was no answer. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status = 0,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }
}

export async function api<T>(method: string, path: string, init: RequestInit = {}): Promise<T> {
  const response = await fetch(`/api/${path}`, { ...init, method }).catch(() => {
    // A browser fails in the same way on a file that was saved again after it was chosen.
    const advice = init.body ? ' If you have edited a file since you added it, add it again.' : '';
    throw new Failure(`The request did not reach the server.${advice}`);
  });
  const answer = await response.json().catch(() => undefined);
  if (response.ok) return answer;
  throw new Failure(
    answer?.message ?? `The server answered ${response.status}.`,
    response.status,
    answer?.faults,
  );
}

export const filePath = ({ id }: Run, name: string) => `runs/${id}/files/${name}`;
