import { useEffect, useState } from 'preact/hooks';
import type { Failure } from './api.js';

/** The parts of the address after "#/". Views have addresses, so that links and the back button work. */
export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => setHash(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return hash.split('/').slice(1);
}

/** Loads anew when `inputs` change, and never gives the answer to an earlier question. */
export function useLoaded<T>(load: (signal: AbortSignal) => Promise<T>, inputs: unknown[]) {
  const [state, setState] = useState<{ inputs: unknown[]; value?: T; failure?: Failure }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setState({ inputs, value }),
      (failure) => signal.aborted || setState({ inputs, failure }),
    );
    return () => controller.abort();
  }, inputs);
  const isCurrent = state?.inputs.every((input, k) => input === inputs[k]);
  return { ...(isCurrent && state), lastValue: state?.value };
}

/** What a button needs: `act` does one thing at a time, and keeps its failure. */
export function useAction() {
  const [{ busy, failure }, setState] = useState<{ busy?: boolean; failure?: Failure }>({});
  function act(work: () => Promise<unknown>): void {
    if (busy) return;
    setState({ busy: true });
    work().then(
      () => setState({}),
      (failure) => setState({ failure }),
    );
  }
  return { act, busy, failure };
}
