import { generatorCapability, pqCurve, renewableCapability } from '@var/capability';
import type { MachineUse } from '@var/planner';
import type { CapabilityChart } from '../charts.js';
import { type Content, html } from '../html/markup.js';
import { figure, note, type Section } from '../html/parts.js';
import { SETTINGS } from '../settings.js';
import { fixed, mvar, rounded } from '../words/numbers.js';
import { capitalised } from '../words/sentences.js';
import type { Wording } from '../words/wording.js';

/** A P-Q chart of each machine whose reactive limit binds. */
export function machines(uses: MachineUse[], words: Wording): Section | false {
  const charts = uses
    .slice(0, SETTINGS.machines.charts)
    .map((use) => pqChart(use, words))
    .filter(Boolean);
  const body = html`<p>These units reach the end of their reactive range, so the assets must do the rest. Each chart shows where the unit runs in every state of the operating point at which it binds.</p>
<div class="pair">${charts}</div>
${uses.length > SETTINGS.machines.charts && note(`The first ${SETTINGS.machines.charts} of ${fixed(uses.length)} are shown.`)}`;
  return charts.length > 0 && { id: 'machines', title: 'Machines at their limits', body };
}

function pqChart({ kind, index, point, bindingState, states }: MachineUse, words: Wording): Content {
  const { study } = words;
  const { baseMva, generators, buses } = study.network;
  const binding = states.find(({ state }) => state === bindingState);
  if (!binding) return false;
  const { element, bus, capability } =
    kind === 'generator'
      ? {
          element: generators[index].id,
          bus: generators[index].bus,
          capability: generatorCapability(study, index),
        }
      : {
          element: study.renewables[index].name,
          bus: study.renewables[index].bus,
          capability: renewableCapability(study, index),
        };

  // A unit without a limit on its active power is drawn to a little past where it runs.
  const reach = 1.5 * states.reduce((most, { p }) => Math.max(most, Math.abs(p)), 0);
  const pMax = Number.isFinite(capability.pMax) ? capability.pMax : reach;
  const stride = Math.ceil(states.length / SETTINGS.machines.states);
  const chart: CapabilityChart = {
    curve: pqCurve({ ...capability, pMax }, binding.vm).map(({ p, qMin, qMax }) => ({
      p: p * baseMva,
      qMin: rounded(qMin * baseMva, 2),
      qMax: rounded(qMax * baseMva, 2),
    })),
    states: states
      .toSorted((a, b) => a.q - b.q)
      .filter((state, k) => k % stride === 0 || k === states.length - 1 || state === binding)
      .map(({ state, p, q }) => ({
        label: capitalised(words.state(study.states[state].name)),
        p: p * baseMva,
        q: q * baseMva,
        isBinding: state === bindingState,
      })),
  };
  const when = words.when({ ...study.points[point], contingency: study.states[bindingState].name });
  const voltage =
    capability.arcs.length > 0 && ` The range is drawn at that state’s ${fixed(binding.vm, 3)} p.u.`;
  const caption = html`${mvar(binding.q * baseMva)} at ${fixed(binding.p * baseMva)} MW ${when}.${voltage}`;
  return figure('capability', chart, capitalised(words.source(element, buses[bus].id)), caption);
}
