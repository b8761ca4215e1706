import type { Charts } from '../src/charts.js';
import { drawCapability } from './capability.js';
import { drawHeatMap } from './heat-map.js';
import { drawIterations } from './iterations.js';
import { drawLines } from './lines.js';
import type { Draw } from './look.js';
import { drawNeighbourhood, drawNetwork } from './network/diagram.js';
import { drawReserves } from './reserves.js';
import { enliven } from './tables.js';
import { drawVoltages } from './voltages.js';

const DRAW: { [Kind in keyof Charts]: Draw<Charts[Kind]> } = {
  network: drawNetwork,
  neighbourhood: drawNeighbourhood,
  voltages: drawVoltages,
  heatMap: drawHeatMap,
  capability: drawCapability,
  reserves: drawReserves,
  iterations: drawIterations,
  lines: drawLines,
};
/** The width of the text on A4, and of one of two charts side by side. */
const PAPER_PX = { whole: 680, half: 327 };
const LEAST_WIDTH_PX = 240;

for (const table of document.querySelectorAll('table')) enliven(table);

for (const chart of document.querySelectorAll<HTMLElement>('[data-chart]')) {
  const data = JSON.parse(chart.nextElementSibling?.textContent ?? '');
  let drawnAt = 0;
  // Text keeps its size only if a chart is drawn again for each width.
  const drawAt = (width: number) => {
    if (width === drawnAt) return;
    drawnAt = width;
    chart.replaceChildren(
      ...DRAW[chart.dataset.chart as keyof Charts](data, Math.max(width, LEAST_WIDTH_PX)),
    );
  };
  const drawForScreen = () => drawAt(chart.clientWidth);
  // In a frame of its own, so that a chart that fails leaves the others.
  new ResizeObserver(() => requestAnimationFrame(drawForScreen)).observe(chart);
  addEventListener('beforeprint', () => drawAt(chart.closest('.pair') ? PAPER_PX.half : PAPER_PX.whole));
  addEventListener('afterprint', drawForScreen);
}
