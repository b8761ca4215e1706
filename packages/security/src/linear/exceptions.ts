import type { LimitKind } from '@var/model';
import type { Limit } from '@var/powerflow';

/** A kind of limit that is set aside in one state, at all operating points. */
export interface SetAside {
  state: number;
  kind: LimitKind;
  /** In normal operation: only this limit of the kind, and with `afterOutages` the same limit in every contingency too. */
  only?: Pick<Limit, 'side' | 'element'> & { afterOutages: boolean };
}

/** Answers whether a limit in a state is set aside. Without a limit, it is asked of divergence. */
export function setAsideTest(exceptions: SetAside[]): (state: number, limit: Limit | undefined) => boolean {
  if (exceptions.length === 0) return () => false;
  const kindsByState = new Map<number, LimitKind[]>();
  const singles = new Map<string, SetAside[]>();
  for (const exception of exceptions) {
    const { state, kind, only } = exception;
    if (only) singles.set(only.element, [...(singles.get(only.element) ?? []), exception]);
    else kindsByState.set(state, [...(kindsByState.get(state) ?? []), kind]);
  }
  return (state, limit) =>
    Boolean(
      kindsByState.get(state)?.includes(limit?.kind ?? 'diverged') ||
        (limit &&
          singles
            .get(limit.element)
            ?.some(
              ({ kind, only }) =>
                kind === limit.kind && only?.side === limit.side && (state === 0 || only.afterOutages),
            )),
    );
}
