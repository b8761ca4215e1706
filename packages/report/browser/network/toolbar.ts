import { create } from 'd3-selection';
import type { DiagramBus } from '../../src/charts.js';
import type { Colouring } from './colouring.js';

interface Actions {
  /** Without a bus, the whole grid. */
  show(bus: number | undefined): void;
  colourBy(colouring: number): void;
  zoomBy(factor: number): void;
}

/** The buses whose label holds the text: first those that have it as a whole word, so that 12 comes before 112. */
function matches(buses: DiagramBus[], text: string): number[] {
  const wanted = text.trim().replace(/\s+/g, ' ').toLowerCase();
  const labels = buses.map(({ label }) => label.toLowerCase());
  const rank = (bus: number) =>
    `${labels[bus]} `.startsWith(`${wanted} `)
      ? 0
      : ` ${labels[bus].replace(/[()]/g, ' ')} `.includes(` ${wanted} `)
        ? 1
        : 2;
  return [...labels.keys()]
    .filter((bus) => wanted && labels[bus].includes(wanted))
    .sort((a, b) => rank(a) - rank(b));
}

export function toolbar(buses: DiagramBus[], colourings: Colouring[], actions: Actions): Element {
  const bar = create('div').attr('class', 'controls');
  const search = bar
    .append('input')
    .attr('type', 'search')
    .attr('placeholder', 'Find a bus')
    .attr('aria-label', 'Find a bus');
  const count = bar.append('output');
  let [found, place] = [[] as number[], 0];
  const showFound = () => {
    const several = found.length > 1 ? `${place + 1} of ${found.length}; Enter for the next` : '';
    count.text(found.length === 0 && search.property('value').trim() ? 'No such bus' : several);
    actions.show(found[place]);
  };
  search
    .on('input', () => {
      [found, place] = [matches(buses, search.property('value')), 0];
      showFound();
    })
    .on('keydown', ({ key }) => {
      if (key !== 'Enter' || found.length === 0) return;
      place = (place + 1) % found.length;
      showFound();
    });

  const choice = (name: string, options: string[], choose: (k: number) => void) => {
    if (options.length < 2) return;
    const list = bar.append('select').attr('aria-label', name);
    list.on('change', () => choose(list.property('selectedIndex')));
    for (const option of options) list.append('option').text(option);
  };
  const sites = [...buses.keys()]
    .filter((bus) => buses[bus].assets)
    .sort((a, b) => (buses[b].cost ?? 0) - (buses[a].cost ?? 0));
  choice(
    'Go to an asset',
    ['Go to an asset', ...sites.map((bus) => `${buses[bus].label}: ${buses[bus].assets?.join(', ')}`)],
    (k) => actions.show(sites[k - 1]),
  );
  choice(
    'Colour by',
    colourings.map(({ label }) => label),
    actions.colourBy,
  );
  const button = (text: string, name: string, act: () => void) =>
    bar.append('button').attr('aria-label', name).text(text).on('click', act);
  button('+', 'Zoom in', () => actions.zoomBy(2));
  button('−', 'Zoom out', () => actions.zoomBy(0.5));
  button('All', 'Show all', () => actions.show(undefined));
  return bar.node() as Element;
}
