import type { Run } from '../../src/schemas.js';
import { api } from '../api.js';
import { useAction } from '../hooks.js';
import { Failed, Heading } from '../parts.js';
import { type SubmitProps, UploadForm } from './upload-form.js';

export function NewRun({ hidden, about, onSubmitted }: SubmitProps & { hidden: boolean }) {
  const { act, busy, failure } = useAction();
  const runExample = () => act(() => api<Run>('POST', 'runs/example').then(onSubmitted));
  return (
    <section class="new-run" hidden={hidden}>
      <Heading>New run</Heading>
      <p class="soft">Find the cheapest reactive assets that keep a grid secure in every hour and outage.</p>
      {about.hasExample && (
        <div class="card spread">
          <div>
            <h2>First time here?</h2>
            <span class="soft">See a whole plan and its report, with no files of your own.</span>
          </div>
          <button type="button" class="primary" aria-busy={busy} onClick={runExample}>
            {busy ? 'Starting…' : 'Run the example'}
          </button>
        </div>
      )}
      <Failed failure={failure} />
      <UploadForm about={about} onSubmitted={onSubmitted} />
    </section>
  );
}
