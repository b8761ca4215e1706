import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { Fault } from '@var/model';
import pLimit from 'p-limit';
import type { ServerLimits } from '../options.js';
import { Refusal } from '../refusal.js';
import type { CaseChoice, Run } from '../schemas.js';
import { BAD_INPUT, type Program, parseJson } from './program.js';
import type { RunStore } from './store.js';

/** Makes the workbook and the solved cases of finished plans when they are asked for, one at a time. */
export class Exports {
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly store: RunStore,
    private readonly program: Program,
    private readonly limits: ServerLimits,
  ) {}

  workbook(run: Run, signal: AbortSignal): Promise<Buffer> {
    return this.make(run, ['--no-cases'], '', 'plan.xlsx', signal);
  }

  /** Each value is joined to its flag, so that no text of a user's can be a flag itself. */
  cases(run: Run, choice: CaseChoice, signal: AbortSignal): Promise<Buffer> {
    const flags = Object.entries(choice).map(([name, value]) => `--${name}=${value}`);
    return this.make(run, flags, 'cases.zip', 'cases.zip', signal);
  }

  /** Gives `file`, which the program writes when its `--out` is `out`. Both lie in a scratch folder. */
  private make(run: Run, flags: string[], out: string, file: string, signal: AbortSignal): Promise<Buffer> {
    const { store, program, inTurn, limits } = this;
    if (!run.files.includes('plan.json')) throw new Refusal(409, 'Only a finished plan can be exported.');
    if (inTurn.pendingCount >= limits.queueLength)
      throw new Refusal(429, 'Too many exports wait. Try again later.');
    return inTurn(async () => {
      const inputFolder = store.inputFolder(run.id);
      const { id, inputFolder: scratch } = await store.draft();
      try {
        const paths = [store.resultFolder(run.id), join(scratch, out)].map((path) =>
          relative(inputFolder, path),
        );
        const lines: string[] = [];
        const { status } = await program.call(
          'export',
          [paths[0], `--out=${paths[1]}`, '--progress=json', '--quiet', ...flags],
          { inputFolder, study: run.options.study, signal, onErrorLine: (line) => lines.push(line) },
        );
        const made = await readFile(join(scratch, file)).catch(() => undefined);
        if (made) return made;
        if (signal.aborted) throw new Refusal(409, 'The export was stopped.');
        const { faults, stack } = parseJson<{ faults?: Fault[]; stack?: string }>(lines.at(-1) ?? '') ?? {};
        if (status === BAD_INPUT)
          throw new Refusal(422, 'The plan cannot be exported in this way.', { faults });
        if (status !== null && !stack && lines.every(parseJson))
          throw new Refusal(422, 'The power flow of each chosen tuple diverges.');
        throw new Error(`var export failed: ${lines.join('\n')}`);
      } finally {
        await store.discardDraft(id);
      }
    });
  }
}
