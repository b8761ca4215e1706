import { setMaxListeners } from 'node:events';
import type { Fault } from '@var/model';
import pLimit from 'p-limit';
import type { ServerLimits } from '../options.js';
import { Refusal } from '../refusal.js';
import { type Program, parseJson } from '../runs/program.js';
import type { Runs } from '../runs/runs.js';
import type { RunStore } from '../runs/store.js';
import { type Check, type Choices, checkSchema, choicesSchema, type Run } from '../schemas.js';
import { chooseStudy } from './choose-study.js';
import { Inbox } from './inbox.js';
import type { Receiver } from './receive.js';

const CHECKS_AT_ONCE = 2;
const PLAN_CHOICES = ['method', 'stage', 'stages', 'explain'] as const;

function readChoices(given: Record<string, unknown>): Choices {
  const { data, error } = choicesSchema.safeParse(given);
  const misplaced = data?.kind === 'scarcity' ? PLAN_CHOICES.filter((key) => data[key]) : [];
  const faults: Fault[] = [
    ...(error?.issues ?? []).map(({ path, message }) => ({ key: path.join('.') || undefined, message })),
    ...misplaced.map((key) => ({ key, message: 'applies only to a plan' })),
  ];
  if (!data || faults.length > 0) throw new Refusal(400, 'The options are wrong.', { faults });
  return data;
}

/** Takes submissions in. Each is checked at once, so that a slip need not wait its turn behind a long run. */
export class Intake {
  private readonly unfinished = new Set<Promise<unknown>>();
  private readonly checkInTurn = pLimit(CHECKS_AT_ONCE);
  private readonly closing = new AbortController();

  constructor(
    private readonly store: RunStore,
    private readonly runs: Runs,
    private readonly program: Program,
    private readonly limits: ServerLimits,
  ) {
    setMaxListeners(0, this.closing.signal);
  }

  check(receive: Receiver, query: object): Promise<Check> {
    return this.withDraft(receive, query, async (_, check) => check);
  }

  submit(receive: Receiver, query: object): Promise<Run> {
    return this.withDraft(receive, query, (id, { study, studies, summary, faults, warnings }, choices) => {
      if (!study || !summary) throw new Refusal(422, 'The study cannot run.', { faults, studies });
      const { kind = 'plan' } = choices;
      const stage = kind === 'plan' ? (choices.stage ?? summary.stages.at(-1)) : undefined;
      return this.runs.add({ id, name: summary.name, options: { ...choices, study, kind, stage }, warnings });
    });
  }

  requireRoom(): void {
    const { queueLength } = this.limits;
    if (this.runs.waiting.length + this.unfinished.size >= queueLength)
      throw new Refusal(
        429,
        `The queue is at its limit of ${queueLength} runs. Try again later, or cancel one.`,
      );
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.unfinished);
  }

  private async withDraft<T>(
    receive: Receiver,
    query: object,
    use: (id: string, check: Check, choices: Choices) => Promise<T>,
  ): Promise<T> {
    this.requireRoom();
    const work = this.store.draft().then(async ({ id, inputFolder }) => {
      try {
        const inbox = new Inbox(inputFolder, this.limits);
        const choices = readChoices({ ...query, ...(await receive(inbox)) });
        return await use(id, await this.checkInTurn(() => this.validate(inbox, choices)), choices);
      } finally {
        await this.store.discardDraft(id);
      }
    });
    this.unfinished.add(work);
    return work.finally(() => this.unfinished.delete(work));
  }

  private async validate({ folder, paths }: Inbox, { study: named, stage }: Choices): Promise<Check> {
    const { study, studies, faults } = chooseStudy(paths, named);
    if (study === undefined) return { studies, faults, warnings: [] };
    const errorLines: string[] = [];
    const { output } = await this.program.call(
      'validate',
      ['--json', ...(stage ? [`--stage=${stage}`] : [])],
      {
        inputFolder: folder,
        study,
        signal: this.closing.signal,
        onErrorLine: (line) => errorLines.push(line),
      },
    );
    const answer = parseJson<{ valid: boolean; study: string }>(output);
    if (!answer) throw new Error(`var validate gave no answer: ${errorLines.join('\n')}`);
    const summary = answer.valid ? { ...answer, name: answer.study } : undefined;
    return checkSchema.parse({ faults: [], warnings: [], ...answer, studies, study, summary });
  }
}
