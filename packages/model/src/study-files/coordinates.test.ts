import { VALLEY_FILES, valleyStudy } from '@var/testing';
import { expect, it } from 'vitest';
import { defineStudy, resolveStudy } from '../index.js';

const placed = async (rows: string) =>
  resolveStudy(
    await defineStudy(
      valleyStudy({ currency: 'k€', network: { file: 'valley.m', coordinates: 'places.csv' } }) as never,
      { ...VALLEY_FILES, 'places.csv': `bus,longitude,latitude\n${rows}` },
    ),
  );

it('places the buses that the table lists, and keeps the currency', async () => {
  const { network, currency } = await placed('2,-97.5,30.25\n');
  expect(network.buses.slice(0, 2).map(({ coordinates }) => coordinates)).toEqual([
    undefined,
    { latitude: 30.25, longitude: -97.5 },
  ]);
  expect(currency).toBe('k€');
});

it.each([
  ['99,1,1', /places.csv:2: the grid has no bus 99/],
  ['1,1,1\n1,2,2', /places.csv:3: duplicate row: bus 1 is already on line 2/],
  ['1,30,-97', /places.csv:2: latitude must be in degrees, from -90 to 90, not -97/],
  ['1,500000,30', /longitude must be in degrees/],
  ['1,east,30', /places.csv:2: .*east/],
])('refuses %j', (rows, fault) => expect(placed(rows)).rejects.toThrow(fault));
