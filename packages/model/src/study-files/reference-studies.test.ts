import { execFileSync } from 'node:child_process';
import { describeWith, sharedPath } from '@var/testing';
import { expect, it } from 'vitest';
import { dispatchAt, listControls, loadFactorsAt, loadStudy, resolveStudy, runningAt } from '../index.js';

const AS_THE_CHECKER_READS = `
import json, sys
sys.path.insert(0, sys.argv[1])
from study import Study
s = Study(sys.argv[2])
print(json.dumps(dict(points=s.points, states=[s.branch_ids[k] for k in s.states[1:]], regulating=s.regulating.tolist(),
    vmin=s.cvmin.tolist(), slack=s.slack, dispatch=[s.injections(p)[2].tolist() for p in s.points[:24]])))`;

const AS_THE_FIELD_CHECKER_READS = `
import json, sys
sys.path.insert(0, sys.argv[1])
from field_study import FieldStudy
s = FieldStudy(sys.argv[2])
factors, _, running, power = s.operating_point(s.points[0])
low, high = s.set_point_bounds()
print(json.dumps(dict(states=[x.name for x in s.states], monitored=s.watched.tolist(), running=running[s.live].tolist(),
    factors=factors.tolist(), power=power[s.live].tolist(), low=low.tolist(), high=high.tolist())))`;

describeWith(['checker'], 'the reference studies', () => {
  it.each(['texas/peak', 'texas/light', 'ieee/118'])('%s is operated as in the checker', async (name) => {
    const path = sharedPath('studies', `${name}.yaml`);
    const output = execFileSync('/usr/bin/python3', [
      '-B',
      '-c',
      AS_THE_FIELD_CHECKER_READS,
      sharedPath('checker'),
      path,
    ]);
    const { factors, power, low, high, ...expected } = JSON.parse(output.toString());
    const study = resolveStudy(await loadStudy(path));
    const near = (value) => expect.closeTo(value, 10);
    expect({
      states: study.states.map((state) => state.name),
      monitored: study.limits.monitored ?? study.network.buses.map(() => true),
      running: Array.from(runningAt(study, 0), Boolean),
    }).toEqual(expected);
    expect([...loadFactorsAt(study, 0), ...dispatchAt(study, 0)]).toEqual([...factors, ...power].map(near));
    for (const { index, min, max } of listControls(study).filter(({ kind }) => kind === 'voltage'))
      expect([min, max]).toEqual([low[index], high[index]].map(near));
  });

  it.each(['nordic/case2', 'nordic/light-load', 'nordic/year', 'pegase/large'])(
    '%s reads as in the checker',
    async (name) => {
      const path = sharedPath('studies', `${name}.yaml`);
      const output = execFileSync('/usr/bin/python3', [
        '-B',
        '-c',
        AS_THE_CHECKER_READS,
        sharedPath('checker'),
        path,
      ]);
      const { dispatch, ...expected } = JSON.parse(output.toString());
      const source = await loadStudy(path);
      const study = resolveStudy(source);
      expect(source.warnings).toEqual([]);
      expect({
        points: study.points.map(({ scenario, period }) => [scenario, period]),
        states: study.states.slice(1).map((state) => state.name),
        regulating: study.units.map((unit) => unit.regulating),
        vmin: study.limits.contingencyVoltage.map(({ min }) => min),
        slack: study.states[0].slackGenerators[0],
      }).toEqual(expected);
      for (const [point, power] of dispatch.entries()) {
        expect([...dispatchAt(study, point)]).toEqual(power.map((p) => expect.closeTo(p, 11)));
      }
    },
  );
});
