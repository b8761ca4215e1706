import type { Fault } from '@var/model';
import type { ComponentChildren } from 'preact';
import type { Run } from '../src/schemas.js';
import type { Failure } from './api.js';
import { useAction } from './hooks.js';
import { count, statusOf } from './words.js';

export function Badge({ run }: { run: Run }) {
  const { label, tone } = statusOf(run);
  return <span class={`badge ${tone}`}>{label}</span>;
}

/** The title of a view. It takes the focus when the view opens, so that Tab goes on from there. */
export function Heading({ children }: { children: ComponentChildren }) {
  return <h1 tabIndex={-1}>{children}</h1>;
}

function FaultList({ faults }: { faults: Fault[] }) {
  return (
    <ul class="faults">
      {faults.map(({ file, line, key, message }, k) => (
        <li key={k}>
          {(file || key) && (
            <span class="place">
              <b>{[file, line && `line ${line}`].filter(Boolean).join(', ')}</b> {key && <code>{key}</code>}
            </span>
          )}
          {message}
        </li>
      ))}
    </ul>
  );
}

export function Problem({ title, faults = [] }: { title: string; faults?: Fault[] }) {
  return (
    <div class="panel bad" role="alert">
      <h3>{title}</h3>
      {faults.length > 0 && <FaultList faults={faults} />}
    </div>
  );
}

export function Failed({ failure }: { failure?: Failure }) {
  if (!failure) return null;
  const { message, faults } = failure;
  return <Problem title={message} faults={faults?.filter((fault) => !message.includes(fault.message))} />;
}

export function StartButton({ label, start }: { label: string; start(): Promise<void> }) {
  const { act, busy, failure } = useAction();
  return (
    <>
      <button type="button" class="primary" aria-busy={busy} onClick={() => act(start)}>
        {busy ? 'Starting…' : label}
      </button>
      <Failed failure={failure} />
    </>
  );
}

export function Warnings({ warnings }: { warnings: Fault[] }) {
  if (warnings.length === 0) return null;
  return (
    <details class="warnings">
      <summary>{count(warnings.length, 'warning')}</summary>
      <FaultList faults={warnings} />
    </details>
  );
}
