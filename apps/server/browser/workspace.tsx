import { useEffect, useRef, useState } from 'preact/hooks';
import type { About, Run } from '../src/schemas.js';
import { inputFiles } from './api.js';
import { Comparison } from './compare/comparison.js';
import { useRoute } from './hooks.js';
import { NewRun } from './new-run/new-run.js';
import type { Template } from './new-run/upload-form.js';
import { Heading } from './parts.js';
import { RunView } from './run/run-view.js';
import { RunList } from './run-list.js';
import { useRuns } from './use-runs.js';
import { statusOf } from './words.js';

export function Workspace({ about }: { about: About }) {
  const { runs, isLost, include } = useRuns();
  const [template, setTemplate] = useState<Template>();
  const [view = '', ...ids] = useRoute();
  const [run, other] = ids.map((id) => runs?.find((candidate) => candidate.id === id));

  const place = [view, ...ids].join('/');
  const shownPlace = useRef(place);
  useEffect(() => {
    if (shownPlace.current === place) return;
    shownPlace.current = place;
    document.querySelector<HTMLElement>('main > :not([hidden]) h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place]);
  useEffect(() => {
    document.title = view === 'runs' && run ? `${statusOf(run).label}: ${run.name} · var` : 'var';
  });

  function open(submitted: Run): void {
    include(submitted);
    location.hash = `#/runs/${submitted.id}`;
  }

  async function change(earlier: Run): Promise<void> {
    setTemplate({ files: await inputFiles(earlier), options: earlier.options });
    location.hash = '#/';
  }

  function current() {
    if (view === '' || !runs) return null;
    if (view === 'runs' && run)
      return <RunView key={run.id} run={run} runs={runs} onChange={() => change(run)} onSubmitted={open} />;
    if (view === 'compare' && run && other) return <Comparison key={place} pair={[run, other]} />;
    return (
      <section>
        <Heading>There is no such run</Heading>
        <p class="soft">It may have been deleted.</p>
      </section>
    );
  }

  return (
    <div class="workspace">
      <main>
        {isLost && (
          <p class="panel bad" role="alert">
            The server does not answer. This page goes on when it is back, and no run is lost.
          </p>
        )}
        {/* Hidden but kept, so that the same files can run again with other options. */}
        <NewRun hidden={view !== ''} about={about} template={template} onSubmitted={open} />
        {current()}
      </main>
      <RunList runs={runs} currentIds={ids} />
    </div>
  );
}
