import * as Plot from '@observablehq/plot';

/** A chart's elements, its legend first, at a width in pixels. */
export type Draw<Data> = (data: Data, width: number) => Element[];

/** From Okabe and Ito's palette for the colour-blind. Shape or position repeats whatever a colour says. */
export const COLOURS = {
  blue: '#0072b2',
  sky: '#56b4e9',
  orange: '#e69f00',
  vermilion: '#d55e00',
  purple: '#cc79a7',
  ink: '#1b2430',
  grey: '#8993a1',
  band: '#d9e0e8',
  wash: '#edf0f4',
};

export const FONT_PX = 12;

/** `Plot.plot`, with the report's type and with room above for the title of the vertical axis. */
export function plot(options: Plot.PlotOptions): Element {
  return Plot.plot({ marginTop: 26, marginBottom: 40, ...options, style: { fontSize: `${FONT_PX}px` } });
}

const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

export function textWidth(text: string, sizePx = FONT_PX, isBold = false): number {
  ruler.font = `${isBold ? 'bold ' : ''}${sizePx}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/** With an ellipsis if it is wider than `widthPx`. */
export function shortened(text: string, widthPx: number, isBold = false): string {
  let kept = [...text].slice(0, 80);
  if (textWidth(text, FONT_PX, isBold) <= widthPx) return text;
  while (kept.length > 1 && textWidth(`${kept.join('')}…`, FONT_PX, isBold) > widthPx)
    kept = kept.slice(0, -1);
  return `${kept.join('')}…`;
}

/** The room that an axis needs for these labels, up to `mostPx`. */
export function widest(labels: string[], mostPx: number, isBold = false): number {
  return Math.min(mostPx, Math.ceil(Math.max(...labels.map((label) => textWidth(label, FONT_PX, isBold)))));
}

/** By number of places. Making one takes far longer than using it, and a year has 8,760 tips. */
const formats: Intl.NumberFormat[] = [];

export function decimal(value: number, places = 0): string {
  formats[places] ??= new Intl.NumberFormat('en-GB', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
  return formats[places]
    .format(value)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}
