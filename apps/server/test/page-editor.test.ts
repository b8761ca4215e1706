import schema from '@var/model/study.schema.json' with { type: 'json' };
import { expect, it } from 'vitest';
import { changesOf } from '../browser/compare/changes.js';
import { suggestions } from '../browser/editor/completion.js';

/** What is offered for the word before the `|`. */
function offered(marked: string): string[] {
  const [before, after] = marked.split('|');
  const from = before.search(/[\w-]*$/);
  return suggestions(schema, before + after, from, before.length).map(({ apply }) => apply);
}

it.each([
  ['version: 1\nlim|\nname: a', 'limits: ', 'version: '],
  ['limits:\n  voltage: {min: 0.9}\n  lo|\nname: a', 'loadMargin: ', 'voltage: '],
  ['limits:\n  voltage: { min: 0.9, m| }', 'max: ', 'min: '],
  ['limits:\n  vol|: {}', 'voltage', 'name'],
  ['candidates:\n  - bus: 5\n    |', 'costPerMvar: ', 'bus: '],
  ['candidates:\n  - { bus: 5, type: st| }', 'statcom', 'maxMvar: '],
  ['dispatch:\n  balance: |', 'distributed', 'offAtZero: '],
  ['dispatch:\n  offAtZero: t|', 'true', 'slack'],
  ['{ "version": 1, "limits": { "volt|" } }', 'voltage', 'name'],
])('in %j the editor offers %j, and not %j', (text, wanted, unwanted) => {
  expect(offered(text)).toContain(wanted);
  expect(offered(text)).not.toContain(unwanted);
});

it.each(['# lim|', 'unknown:\n  a|', 'a: *b\nlim|'])('in %j it offers nothing', (text) => {
  expect(offered(text)).toEqual([]);
});

it('a comparison names the keys and the lines that changed', async () => {
  const run = (study: string, files: Record<string, string>) => ({
    study: `north/${study}`,
    hashes: Object.entries(files).map(([file, sha256]) => ({ file, sha256 })),
    read: async (path: string) => new Blob([files[path.replace('north/', '')]]),
  });
  const changes = await changesOf([
    run('a.yaml', {
      'a.yaml': 'periods: [1, 2]\nload: { scale: 1 }',
      'base.yaml': 'candidates: [{ bus: 1 }]',
      'load.csv': 'period,factor\n1,0.5\n2,0.6',
      'grid.m': 'same',
    }),
    run('b.yaml', {
      'b.yaml': 'periods: [1, 2]\nload: { scale: 1.1, growth: 2 }',
      'base.yaml': 'candidates: [{ bus: 2 }]',
      'load.csv': 'period,factor\n1,0.7\n2,0.8',
      'grid.m': 'same',
      'wind.csv': 'new',
    }),
  ]);
  expect(changes['Keys that changed']).toEqual([
    { label: 'load.scale', values: ['1', '1.1'] },
    { label: 'load.growth', values: ['not set', '2'] },
    { label: 'base.yaml: candidates[0].bus', values: ['1', '2'] },
  ]);
  expect(changes['Files that changed'].slice(2)).toEqual([
    { label: 'load.csv', values: ['line 2: “1,0.5”, and 1 more line', 'line 2: “1,0.7”, and 1 more line'] },
    { label: 'wind.csv', values: ['not used', 'used'] },
  ]);
});
