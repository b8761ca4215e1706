import { useState } from 'preact/hooks';
import { api } from './api.js';
import { useAction } from './hooks.js';
import { Failed, Heading, Problem } from './parts.js';

export function SignIn({ onDone }: { onDone(): void }) {
  const [token, setToken] = useState('');
  const { act, failure } = useAction();
  function submit(event: Event): void {
    event.preventDefault();
    act(() => api('POST', 'session', { headers: { authorization: `Bearer ${token.trim()}` } }).then(onDone));
  }
  return (
    <main class="sign-in">
      <form class="card" onSubmit={submit}>
        <Heading>This server needs a token</Heading>
        <p class="soft">Whoever started the server has it.</p>
        {/* Password managers keep a secret only with a name. */}
        <input type="text" hidden autocomplete="username" value="var" />
        <label class="field">
          Token
          <input
            type="password"
            autocomplete="current-password"
            required
            pattern="[ -~]+"
            onInput={(event) => setToken(event.currentTarget.value)}
          />
        </label>
        {failure?.status === 401 ? <Problem title="That is not the token." /> : <Failed failure={failure} />}
        <button type="submit" class="primary">
          Sign in
        </button>
      </form>
    </main>
  );
}
