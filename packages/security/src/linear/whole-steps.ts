import type { PointSettings } from '@var/model';
import { clamp, mapSettings } from '@var/model';
import { type Rounding, roundDown } from '../adjust/steps.js';
import type { Layout } from './layout.js';

/** The settings with every stepped bank on a whole step, within `sizes` and its corrective range. */
export function onWholeSteps(
  layout: Layout,
  sizes: Float64Array,
  settings: PointSettings,
  rounding: Rounding,
): PointSettings {
  const rounded = mapSettings(settings, (values) => values.slice());
  layout.controls.forEach(({ index, reach }, place) => {
    const step = layout.stepOf(place);
    if (!step) return;
    const toSteps = (value: number) => clamp(rounding(value / step), 0, roundDown(sizes[index] / step));
    const [normal, range] = [toSteps(settings.normal[place]), Math.floor(reach / step + 1e-9)];
    rounded.normal[place] = normal * step;
    for (const { values } of rounded.moves)
      values[place] = clamp(toSteps(values[place]), normal - range, normal + range) * step;
  });
  return rounded;
}
