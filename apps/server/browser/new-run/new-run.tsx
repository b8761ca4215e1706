import type { Run } from '../../src/schemas.js';
import { api } from '../api.js';
import { Heading, StartButton } from '../parts.js';
import { type SubmitProps, UploadForm } from './upload-form.js';

export function NewRun({ hidden, about, template, onSubmitted }: SubmitProps & { hidden: boolean }) {
  const runExample = () => api<Run>('POST', 'runs/example').then(onSubmitted);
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
          <StartButton label="Run the example" start={runExample} />
        </div>
      )}
      <UploadForm about={about} template={template} onSubmitted={onSubmitted} />
    </section>
  );
}
