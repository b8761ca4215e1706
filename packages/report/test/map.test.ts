import { expect, it } from 'vitest';
import { layOutMap } from '../browser/network/map-layout.js';
import { placesOf } from '../src/sections/places.js';

const at = (longitude: number, latitude: number) => ({ longitude, latitude });
const [west, east] = [at(4, 60), at(8, 60)];
const chain = [[1], [0, 2], [1, 3], [2]];
const placed = (...places) =>
  placesOf({ buses: places.map((coordinates) => ({ coordinates })) }, chain, [0, 1, 2, 3]);

it('puts a bus without coordinates at the nearest that has them', () => {
  expect(placed(west, undefined, undefined, east)).toEqual([west, west, east, east]);
});

it('draws no map of too few places', () => {
  expect(placed(west, west, west, west)).toBeUndefined();
  expect(
    placesOf(
      { buses: [{ coordinates: west }, { coordinates: east }, {}, {}, {}] },
      [...chain, [3]],
      [0, 1, 2, 3, 4],
    ),
  ).toBeUndefined();
});

it('has north at the top and one scale both ways, and parts the buses of a substation', () => {
  // At 60° a degree of longitude is half as long as one of latitude.
  const layOut = (...places) => layOutMap({ buses: places.map((place) => ({ place })), links: [] }, 600, 400);
  const [southWest, northEast] = layOut(at(4, 59), at(8, 61));
  expect([southWest, northEast]).toMatchObject([
    { x: expect.closeTo(100), y: expect.closeTo(400) },
    { x: expect.closeTo(500), y: expect.closeTo(0) },
  ]);
  const [first, second] = layOut(west, west, east);
  expect(Math.hypot(first.x - second.x, first.y - second.y)).toBeGreaterThan(20);
});
