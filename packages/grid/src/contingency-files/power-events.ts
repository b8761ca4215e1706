import type { Outage } from './listed-contingency.js';
import { NUMBER } from './statements.js';

const AMOUNT = `(?<amount>${NUMBER}) ?(?<unit>MW|MVAR|PERCENT|%)`;
const WHAT = '(?:(?<part>ACTIVE|REACTIVE) )?(?<what>LOAD|GENERATION|GEN|SHUNT)';
const FORMS = [
  `(?<verb>SET) BUS (?<bus>\\d+) ${WHAT} TO ${AMOUNT}`,
  `(?<verb>CHANGE|ALTER|MODIFY|INCREASE|RAISE|DECREASE|REDUCE) BUS (?<bus>\\d+) ${WHAT} BY ${AMOUNT}`,
  `(?<verb>MOVE) ${AMOUNT} ${WHAT} FROM BUS (?<bus>\\d+) TO BUS (?<toBus>\\d+)`,
].map((form) => new RegExp(`^${form}$`));

/** A change of a bus's load, generation or fixed shunt, if the text is one that can be studied. */
export function parseChange(text: string): Pick<Outage, 'shunts' | 'changes'> | undefined {
  const groups = FORMS.map((form) => form.exec(text.toUpperCase())?.groups).find(Boolean);
  if (!groups) return undefined;
  const { verb, what, unit } = groups;
  const [bus, isShare] = [Number(groups.bus), unit === 'PERCENT' || unit === '%'];
  const sign = ['DECREASE', 'REDUCE', 'MOVE'].includes(verb) ? -1 : 1;
  const amount = sign * Number(groups.amount);
  if (!Number.isFinite(amount)) return undefined;
  const keep = (verb === 'SET' ? 0 : 1) + (isShare ? amount / 100 : 0);
  const add = isShare ? 0 : amount;
  const stated = groups.part && (groups.part === 'ACTIVE' ? 'p' : 'q');
  const part = unit === 'MVAR' ? 'q' : stated || 'both';
  if ((stated === 'p' && unit === 'MVAR') || (stated === 'q' && unit === 'MW')) return undefined;
  if (what === 'SHUNT')
    return unit === 'MW' || stated === 'p' || groups.toBus
      ? undefined
      : { shunts: [{ bus, kind: 'fixed', keep, addMvar: add }] };
  // The reactive power of a generator follows from its voltage.
  if (what !== 'LOAD' && part === 'q') return undefined;
  const toBus = groups.toBus ? { toBus: Number(groups.toBus) } : {};
  return { changes: [{ kind: what === 'LOAD' ? 'load' : 'generation', bus, part, keep, add, ...toBus }] };
}
