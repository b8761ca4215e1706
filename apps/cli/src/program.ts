import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { examples } from './options.js';
import { messages } from './terminal/messages.js';
import { writeError, writeOutput } from './terminal/streams.js';

type Loader = () => Promise<{ define(command: Command): void }>;

const COMMANDS: Record<string, [summary: string, load: Loader]> = {
  init: ['write a starter study for a grid, or the example', () => import('./commands/init.js')],
  validate: ['check a study without solving it', () => import('./commands/validate.js')],
  assess: ['list the violations of the grid as it stands', () => import('./commands/assess.js')],
  scenarios: ['make wind or solar scenarios from a history', () => import('./commands/scenarios.js')],
  scarcity: ['find when and where reactive power runs out', () => import('./commands/scarcity.js')],
  plan: ['find the cheapest assets that keep the grid secure', () => import('./commands/plan.js')],
  verify: ['check a stored plan with a power flow of every tuple', () => import('./commands/verify.js')],
  export: ['write solved cases of a plan for MATPOWER and PSS/E', () => import('./commands/export.js')],
  convert: ['write a grid as a MATPOWER or PSS/E file', () => import('./commands/convert.js')],
  stability: [
    'rank the tuples by their distance from voltage collapse',
    () => import('./commands/stability.js'),
  ],
  powerflow: ['solve the AC power flow of a grid file', () => import('./commands/powerflow.js')],
  opf: ['solve the least-cost AC optimal power flow of a grid file', () => import('./commands/opf.js')],
  serve: ['serve the web page and the HTTP API', () => import('./commands/serve.js')],
  worker: ['compute tasks from a queue', () => import('./commands/worker.js')],
};

const EXIT_STATUSES = `
Exit status:
  0  done, and secure               2  bad input or usage
  1  partial, infeasible, insecure  3  no convergence, or a fault in var`;

/** Lists every command, but loads only those that `args` name: a power flow need not wait for the server. */
export async function buildProgram(args: string[]): Promise<Command> {
  const program = new Command('var')
    .description('Plans the cheapest reactive assets that keep a grid secure in every hour and outage.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: writeOutput, writeErr: writeError })
    .addHelpText('after', examples('var init --example demo', 'var plan demo/study.yaml --out demo/out'))
    .addHelpText('after', EXIT_STATUSES)
    .hook('preAction', (_, command) => messages.configure(command.opts()));
  program.showHelpAfterError('Run "var --help" for the commands.');
  const named = args.find((arg) => Object.hasOwn(COMMANDS, arg));
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    command.showHelpAfterError(`Run "var ${name} --help" for its usage.`);
    if (name === named) (await load()).define(command);
  }
  return program;
}
