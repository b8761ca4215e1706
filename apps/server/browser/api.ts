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

/** One of the files that a run was given. */
export async function inputFile({ id }: Run, path: string): Promise<Blob | undefined> {
  const response = await fetch(`/api/runs/${id}/input?${new URLSearchParams({ path })}`).catch(
    () => undefined,
  );
  return response?.ok ? response.blob() : undefined;
}

export async function inputFiles(run: Run): Promise<Map<string, File>> {
  const files = new Map<string, File>();
  for (const path of await api<string[]>('GET', `runs/${run.id}/inputs`)) {
    const content = await inputFile(run, path);
    if (!content) throw new Failure(`The server did not give the file ${path}.`);
    files.set(path, new File([content], path));
  }
  return files;
}

export const filePath = ({ id }: Run, name: string) => `runs/${id}/files/${name}`;
