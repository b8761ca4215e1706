import type { ScarcityResult } from '@var/scarcity';
import { type Origin, page } from './html/page.js';
import { assumptions } from './sections/assumptions.js';
import { voltageLayers } from './sections/diagram.js';
import { hours } from './sections/heat-maps.js';
import { inputs } from './sections/method.js';
import { network } from './sections/network.js';
import { reserves } from './sections/reserves.js';
import { scarcityVerdict } from './sections/scarcity-verdict.js';
import { failures, stages } from './sections/stages.js';
import { voltages } from './sections/voltages.js';
import { inputWarnings, withWarnings } from './sections/warnings.js';
import { studyAssumptions } from './words/assumptions.js';
import { Wording } from './words/wording.js';

const WITH_NOTHING_BUILT = 'with nothing new built';

/** When and where reactive power runs out, as one HTML file that needs no other. */
export function renderScarcityReport({ scarcity, study, survey }: ScarcityResult, origin?: Origin): string {
  const words = new Wording(study);
  const violations = survey.violations.filter(({ enforced }) => enforced);
  const stage = study.stage === undefined ? '' : ` at stage ${study.stage}`;
  const intro = `These are the voltages of all tuples${stage}, ${WITH_NOTHING_BUILT}.`;
  return page({
    kind: 'Reactive-power scarcity',
    study: scarcity.study,
    origin,
    verdict: withWarnings(scarcityVerdict(scarcity, words), scarcity),
    sections: [
      stages(scarcity, words),
      reserves(
        scarcity.stages.map((stage) => ({ ...stage, stage: stage.name })),
        WITH_NOTHING_BUILT,
      ),
      network(
        { assets: [], hotSpots: scarcity.hotSpots, limits: violations, voltages: voltageLayers(survey) },
        `${WITH_NOTHING_BUILT}${stage}`,
        words,
      ),
      failures(scarcity, violations, words),
      voltages([{ label: 'All tuples', role: 'with', survey }], [], intro, words),
      hours(survey, [], words),
      assumptions(studyAssumptions(words), words),
      inputWarnings(scarcity),
      inputs(scarcity.inputs),
    ],
  });
}
