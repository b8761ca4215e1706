/** Curves over one pair of axes, in the units that people read. */
export interface LineChart {
  x: string;
  y: string;
  /** `marks`: a dot at every point, or at the last. */
  series: { label: string; points: [x: number, y: number][]; marks: 'all' | 'last' | 'none' }[];
  /** Lines across the chart, such as a limit. */
  rules: { axis: 'x' | 'y'; at: number; label?: string }[];
}
