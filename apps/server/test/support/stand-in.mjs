// Stands in for the var program, to fail in ways that the real one cannot be made to. A study's text says what it does.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const [subcommand, study] = process.argv.slice(2);
const order = readFileSync(study, 'utf8');
const say = (message) => console.error(JSON.stringify(message));

if (subcommand === 'init') {
  if (order === 'bad grid') say({ type: 'error', faults: [{ file: study, line: 3, message: 'is no grid' }] });
  else writeFileSync('study.yaml', `for ${study}`);
  process.exitCode = order === 'bad grid' ? 2 : 0;
} else if (subcommand === 'stability') {
  const { cost } = JSON.parse(
    readFileSync(`${process.argv.find((arg) => arg.startsWith('./plan-'))}/plan.json`, 'utf8'),
  );
  mkdirSync('../result');
  writeFileSync('../result/stability.json', JSON.stringify({ ranking: [{ margin: cost / 100 }] }));
} else if (subcommand === 'assess') {
  console.log(JSON.stringify({ secure: false }));
  process.exitCode = 1;
} else if (subcommand === 'validate') {
  const counts = { buses: 1, operatingPoints: 1, contingencies: 0, tuples: 1 };
  if (order === 'crash at once') throw new Error(`cannot go on in ${process.cwd()}`);
  console.log(JSON.stringify({ valid: true, study: order.slice(0, 20), stages: [], ...counts }));
} else {
  mkdirSync('../result', { recursive: true });
  appendFileSync('../result/starts', `${process.pid}\n`);
  const starts = readFileSync('../result/starts', 'utf8').split('\n').length - 1;
  const faults = [{ message: `cannot write ${process.cwd()}/x` }];
  if (order === 'tell') {
    say({ type: 'notice', message: 'Press a key.', hint: 'how-to-stop' });
    say({ type: 'notice', message: 'Stopped workers --resume nothing.' });
    say({
      type: 'notice',
      message: JSON.stringify({ args: process.argv.slice(2), queue: process.env.VAR_QUEUE }),
    });
  }
  if (order === 'fill once' && starts === 1) writeFileSync('../result/checkpoint.jsonl', Buffer.alloc(5000));
  if (order === 'hang' || (order === 'fill once' && starts === 1)) {
    process.on('SIGTERM', () => {});
    say({
      type: 'progress',
      phase: `${process.pid}`,
      done: 0,
      total: 1,
      round: 3,
      cost: 12,
      insecureOutages: 56,
    });
    setInterval(() => {}, 1000);
  } else if (order === 'die' || (order === 'die once' && starts === 1)) process.kill(process.pid, 'SIGKILL');
  else if (order === 'refuse') say({ type: 'error', faults });
  else if (order === 'bug') say({ type: 'error', faults, stack: 'at /opt/var/main.js' });
  else if (order.startsWith('{')) {
    writeFileSync('../result/plan.json', order);
    process.exitCode = JSON.parse(order).status === 'secure' ? 0 : 1;
  } else writeFileSync('../result/plan.json', JSON.stringify({ status: 'secure', cost: starts }));
  if (order === 'with settings') writeFileSync('../result/settings.csv', '');
}
