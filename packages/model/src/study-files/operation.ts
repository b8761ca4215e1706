import type { Study } from '../study.js';
import type { StudyDocument } from './schema.js';

type Operation = Pick<
  Study,
  'releasesVoltage' | 'setPointRange' | 'distributedBalance' | 'offAtZero' | 'setsAsideIncurable'
>;

/** The switches for how the grid is operated. One at its default leaves no field. */
export function readOperation({ controls = {}, dispatch = {}, incurable }: StudyDocument): Operation {
  return {
    ...(controls.atReactiveLimit === 'release' && { releasesVoltage: true }),
    ...(controls.setPointRange !== undefined && { setPointRange: controls.setPointRange }),
    ...(dispatch.balance === 'distributed' && { distributedBalance: true }),
    ...(dispatch.offAtZero && { offAtZero: true }),
    ...(incurable === 'set-aside' && { setsAsideIncurable: true }),
  };
}
