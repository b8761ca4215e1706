import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTROLLED_RAW, scratchFolder } from '@var/testing';
import { describe, expect, it } from 'vitest';
import { readJson, run } from './support/program.js';
import { ringFolder, ringGrid } from './support/ring.js';

const LIGHT_LOAD = { load: { profile: 'load.csv', scale: 0.1 } };

function gridFolder(options: Parameters<typeof ringGrid>[0]): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'ring.m'), ringGrid(options));
  return folder;
}

async function runJson(folder: string, line: string) {
  const { status, stdout } = await run(folder, `${line} --json`);
  return { exit: status, ...JSON.parse(stdout) };
}

describe('var validate', () => {
  it('counts what the study holds', async () => {
    expect(await runJson(ringFolder(), 'validate study.json')).toMatchObject({
      exit: 0,
      valid: true,
      buses: 6,
      contingencies: 6,
      tuples: 28,
    });
  });

  it('reports every fault at once', async () => {
    const folder = ringFolder({ study: { nmae: 'x', contingencies: ['1-4'] } });
    const { status, stdout, stderr } = await run(folder, 'validate study.json --json');
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({ valid: false, faults: { length: 2 } });
    expect(stderr.match(/^error: study\.json:\d+: /gm)).toHaveLength(2);
  });
});

describe('var assess', () => {
  it('exits 1 and names the tuples of an insecure grid', async () => {
    const { status, stdout } = await run(ringFolder(), 'assess study.json');
    expect(status).toBe(1);
    expect(stdout).toMatch(/lower voltage at bus 2 +0\.\d+ +1 +4 +1-2-1/);
  });

  it('exits 0 for a secure one', async () => {
    expect(await runJson(ringFolder({ study: LIGHT_LOAD }), 'assess study.json')).toMatchObject({
      exit: 0,
      secure: true,
    });
  });
});

describe('var scarcity', () => {
  it('exits 0 with a break point, and writes it with a report', async () => {
    const folder = ringFolder();
    const { status, stdout } = await run(folder, 'scarcity study.json --out out');
    expect(status).toBe(0);
    expect(stdout).toMatch(/BREAK POINT: .*Hot spots.* production /s);
    expect(readdirSync(join(folder, 'out'))).toEqual(['report.html', 'scarcity.json']);
    expect(readJson(folder, 'out/scarcity.json').breakPoint).toBe('base');
  });

  it('exits 0 without one', async () => {
    expect(await runJson(ringFolder({ study: LIGHT_LOAD }), 'scarcity study.json')).toMatchObject({
      exit: 0,
      breakPoint: null,
      hotSpots: [],
    });
  });
});

describe('var powerflow', () => {
  it('gives the voltages', async () => {
    const { exit, converged, buses } = await runJson(gridFolder({}), 'powerflow ring.m --q-limits');
    expect({ exit, converged, first: buses[0] }).toEqual({
      exit: 0,
      converged: true,
      first: { bus: 1, vm: 1.05, vaDeg: 0 },
    });
  });

  it('applies the controls that it otherwise warns of, and compares with the solution in the file', async () => {
    const folder = gridFolder({});
    writeFileSync(
      join(folder, 'grid.raw'),
      CONTROLLED_RAW.replace("'HUB',220,1", "'HUB',220,1,1,1,1,1.03,-1"),
    );
    const plain = await run(folder, 'powerflow grid.raw');
    expect(plain.stderr).toMatch(/remote bus.*use --controls/);
    expect(plain.stderr).toMatch(/differs from the one stored in the file: most at bus \d/);
    const controlled = await run(folder, 'powerflow grid.raw --controls');
    expect(controlled.stderr).not.toContain('--controls');
    expect(controlled.stdout).toMatch(/2 \(HUB\) +1.03000.*Switched shunts that moved/s);
  });

  it('exits 3 when it diverges', async () => {
    expect(await runJson(gridFolder({ loadMw: 5000 }), 'powerflow ring.m')).toMatchObject({
      exit: 3,
      converged: false,
    });
  });
});

describe('var opf', () => {
  it('prices the load and the losses', async () => {
    const { exit, status, objective, generators } = await runJson(gridFolder({}), 'opf ring.m');
    expect({ exit, status }).toEqual({ exit: 0, status: 'optimal' });
    expect(generators[0].pMw).toBeGreaterThan(100);
    expect(objective).toBeCloseTo(10 * generators[0].pMw, 4);
  });

  it('exits 1 when the load is more than the generators give', async () => {
    expect(await runJson(gridFolder({ pMaxMw: 50 }), 'opf ring.m')).toMatchObject({
      exit: 1,
      status: 'infeasible',
    });
  });
});

describe('var scenarios', () => {
  function historyFolder(): string {
    const folder = scratchFolder();
    const rows = Array.from({ length: 24 * 40 }, (_, hour) => {
      const factor = 0.5 + 0.3 * Math.sin(hour / 9) + 0.1 * Math.sin(hour ** 2);
      return `${new Date(Date.UTC(2020, 0, 1, hour)).toISOString()},${factor.toFixed(3)}\n`;
    });
    writeFileSync(join(folder, 'history.csv'), `time,factor\n${rows.join('')}`);
    return folder;
  }

  it('writes the same profile for the same seed', async () => {
    const folder = historyFolder();
    const profile = async (seed: number) => {
      const flags = `--type wind --order 2,0,1 --transform none --count 3 --periods 6 --seed ${seed}`;
      const result = await runJson(folder, `scenarios history.csv --out wind.csv ${flags}`);
      expect(result).toMatchObject({
        exit: 0,
        model: { order: [2, 0, 1], ar: { length: 2 }, ma: { length: 1 } },
      });
      return readFileSync(join(folder, 'wind.csv'), 'utf8');
    };
    const first = await profile(7);
    expect(first).toMatch(/^scenario,period,factor\n(\d,\d,[\d.]+\n){18}$/);
    expect(await profile(7)).toBe(first);
    expect(await profile(8)).not.toBe(first);
  });

  it('names the flag that is wrong, and never overwrites the history', async () => {
    const folder = historyFolder();
    expect(await run(folder, 'scenarios history.csv --out wind.csv --transform log')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('error: --transform: '),
    });
    expect(await run(folder, 'scenarios history.csv --out ./history.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is the history itself'),
    });
  });
});
