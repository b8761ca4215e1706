import { render } from 'preact';
import { useState } from 'preact/hooks';
import type { About } from '../src/schemas.js';
import { api } from './api.js';
import { useLoaded } from './hooks.js';
import { Failed } from './parts.js';
import { SignIn } from './sign-in.js';
import { Workspace } from './workspace.js';

function Page() {
  const [signIns, setSignIns] = useState(0);
  const { value: about, failure } = useLoaded(() => api<About>('GET', 'server'), [signIns]);
  return (
    <>
      <header class="top">
        <a class="brand" href="#/">
          <b>var</b> <span>Reactive-power planner</span>
        </a>
        {about && (
          <div class="row">
            <button
              type="button"
              class="to-runs"
              onClick={() => document.querySelector<HTMLElement>('nav h2')?.focus()}
            >
              Runs
            </button>
            <a class="button" href="#/">
              New run
            </a>
          </div>
        )}
      </header>
      {failure?.status === 401 ? (
        <SignIn onDone={() => setSignIns(signIns + 1)} />
      ) : (
        <Failed failure={failure} />
      )}
      {about && <Workspace about={about} />}
    </>
  );
}

render(<Page />, document.body.appendChild(document.createElement('div')));
