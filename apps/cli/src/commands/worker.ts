import { serveTasks } from '@var/planner';
import type { Command } from 'commander';
import { onInterrupt } from '../interrupt.js';
import { examples, queueOption, workersOption } from '../options.js';
import { messages } from '../terminal/messages.js';

export function define(command: Command): void {
  command
    .description('Compute the tasks of every run on a queue, until stopped. It needs none of their files.')
    .addOption(queueOption('the Redis URL, redis:// or rediss://').makeOptionMandatory())
    .addOption(workersOption())
    .option('-q, --quiet', 'print only errors')
    .addHelpText('after', examples('var worker --queue redis://localhost:6379 --workers 8'))
    .action(run);
}

async function run({ queue, workers }: { queue: string; workers?: number }): Promise<void> {
  const controller = new AbortController();
  onInterrupt(() => controller.abort());
  await serveTasks({ queueUrl: queue, workers, signal: controller.signal, onNotice: messages.notice });
}
