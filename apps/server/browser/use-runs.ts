import { useEffect, useState } from 'preact/hooks';
import type { Run } from '../src/schemas.js';
import { api, type Failure } from './api.js';

const RETRY_MS = 2000;

/** The server's runs, the newest first, kept current through its events. */
export function useRuns() {
  const [runs, setRuns] = useState<Run[]>();
  const [isLost, setLost] = useState(false);
  const without = (id: string, list: Run[] = []) => list.filter((run) => run.id !== id);
  const upsert = (run: Run, list?: Run[]) =>
    [run, ...without(run.id, list)].sort((a, b) => b.number - a.number);

  useEffect(() => {
    let source: EventSource | undefined;
    let retry: ReturnType<typeof setTimeout> | undefined;
    function disconnect(): void {
      source?.close();
      clearTimeout(retry);
    }
    function connect(): void {
      disconnect();
      // A browser has six connections to a server for all its tabs, so a hidden tab gives its own back.
      if (document.hidden) return;
      source = new EventSource('/api/events');
      source.addEventListener('runs', ({ data }) => {
        setRuns(JSON.parse(data));
        setLost(false);
      });
      source.addEventListener('run', ({ data }) => setRuns((list) => upsert(JSON.parse(data), list)));
      source.addEventListener('deleted', ({ data }) => setRuns((list) => without(JSON.parse(data).id, list)));
      source.addEventListener('error', () => {
        disconnect();
        setLost(true);
        retry = setTimeout(connect, RETRY_MS);
        // The server may be back with another token.
        api('GET', 'server').catch(({ status }: Failure) => status === 401 && location.reload());
      });
    }
    connect();
    document.addEventListener('visibilitychange', connect);
    return () => {
      disconnect();
      document.removeEventListener('visibilitychange', connect);
    };
  }, []);

  /** For a run that was just submitted, whose event may come before the answer or after it. */
  const include = (run: Run) =>
    setRuns((list) => (list?.some(({ id }) => id === run.id) ? list : upsert(run, list)));
  return { runs, isLost, include };
}
