import { useEffect, useState } from 'preact/hooks';
import type { Run } from '../../src/schemas.js';
import { count, decimal, duration } from '../words.js';

function Elapsed({ since }: { since: string }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return <span class="soft">{duration(since)}</span>;
}

export function Progress({ run: { progress, startedAt, notices } }: { run: Run }) {
  const {
    phase = 'Reading the study',
    done = 0,
    total = 0,
    stage,
    cost,
    round,
    insecureOutages,
  } = progress ?? {};
  const facts = [
    stage && `Stage ${stage}`,
    round !== undefined && `Round ${decimal(round)}`,
    total > 0 && `${decimal(done)} of ${count(total, 'operating point')}`,
    cost !== undefined && (cost > 0 || round !== undefined) && `cost so far ${decimal(cost)}`,
    insecureOutages !== undefined && `${count(insecureOutages, 'outage')} still insecure`,
  ];
  return (
    <div class="card">
      <div class="spread">
        <h2>{phase}</h2>
        {startedAt && <Elapsed since={startedAt} />}
      </div>
      {done > 0 && done < total ? (
        <progress key="known" aria-label={phase} value={done} max={total} />
      ) : (
        <progress aria-label={phase} />
      )}
      <p>{facts.filter(Boolean).join(' · ')}</p>
      {notices.slice(-3).map((notice) => (
        <p key={notice}>{notice}</p>
      ))}
      <p class="soft">
        The bar steps back when a new size reopens points that were secure. The run goes on if you close this
        page.
      </p>
    </div>
  );
}
