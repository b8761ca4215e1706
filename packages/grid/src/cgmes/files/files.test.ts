import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, twoTowns } from '@var/testing';
import { InputError } from '@var/text';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { readFiles, rejection, zipOf } from '../../../fixtures/cgmes.js';
import { buildNetwork } from '../../build-network.js';
import { loadGrid, readGrid } from '../../read-grid.js';

const files = twoTowns().files();
const without = (...names) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !names.includes(name)));
const edited = (name, from, to) => ({ ...files, [name]: files[name].replaceAll(from, to) });
const each = (change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));
let plain: Awaited<ReturnType<typeof readFiles>>;
beforeAll(async () => {
  plain = await readFiles(files);
});

describe('one model', () => {
  it.each([
    ['in version 3.0', () => twoTowns().files('3.0')],
    ['in another order', () => Object.fromEntries(Object.entries(files).reverse())],
    [
      'in a zip',
      async () => ({ 'a.zip': await zipOf({ ...files, '__MACOSX/._EQ.xml': '\0', 'notes.txt': '' }) }),
    ],
    [
      'in a zip of zips, each with the boundary',
      async () => ({
        'all.zip': await zipOf({
          'a.zip': await zipOf(without('SV.xml')),
          'b/b.ZIP': await zipOf(without('EQ.xml')),
        }),
      }),
    ],
    ['in UTF-16', () => each((text) => Buffer.from(`\uFEFF${text}`, 'utf16le'))],
    ['after a byte-order mark and a blank line', () => each((text) => `\uFEFF\r\n${text}`)],
    [
      'with other prefixes',
      () => each((text) => text.replace(/\bcim(?=[:=])/g, 'c').replace(/\brdf(?=[:=])/g, 'r')),
    ],
    [
      'with URNs',
      () => each((text) => text.replace(/rdf:ID="_/g, 'rdf:about="#_').replaceAll('"#_', '"urn:uuid:')),
    ],
    [
      'without headers',
      () =>
        Object.fromEntries(
          Object.entries(
            each((text) =>
              text
                .replace(/<md:Full.*/, '')
                .replace(/(?<=<\/?cim:)ConformLoad(?= rdf:about|>\n<\/rdf)/g, (kind) =>
                  text.includes('ConformLoad rdf:about') ? 'EnergyConsumer' : kind,
                ),
            ),
          ).reverse(),
        ),
    ],
    [
      'with a vendor’s property',
      () => edited('EQ.xml', '</cim:ACLineSegment>', '<v:Line.x>9</v:Line.x></cim:ACLineSegment>'),
    ],
    [
      'beside diagrams',
      () => ({ ...files, 'DL.xml': `${files['SV.xml'].replace('StateVariables', 'DiagramLayout')}<` }),
    ],
  ])('is the same %s', async (_, variant) => {
    expect(await readFiles(await variant())).toEqual(plain);
  });

  it('is read from a folder, and from a zip under any name', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'inner'));
    expect((await rejection(readGrid(folder))).message).toMatch(/folder with no XML or zip files/);
    writeFileSync(join(folder, 'inner/model.zip'), await zipOf(without('EQ_BD.xml')));
    writeFileSync(join(folder, 'boundary.xml'), files['EQ_BD.xml']);
    writeFileSync(join(folder, 'study.yaml'), '');
    expect(await readGrid(folder)).toEqual(plain);
    expect(await loadGrid(await zipOf(files), 'download')).toEqual(plain);
  });

  it('keeps its names in a code page, and through escapes', async () => {
    const text = edited('TP.xml', '>North<', '>N\xF6rd &amp; <![CDATA[<1>]]><')['TP.xml'].replace(
      'UTF-8',
      'ISO-8859-1',
    );
    const { grid } = await readFiles({ ...files, 'TP.xml': Buffer.from(text, 'latin1') });
    expect(grid.buses[0].name).toBe('Nörd & <1>');
  });

  it('follows the file that supersedes another', async () => {
    const later = files['SSH.xml']
      .replace('model-SSH">', 'a-later-one"><md:Model.Supersedes rdf:resource="urn:uuid:model-SSH"/>')
      .replace('>150<', '>170<');
    const { grid, warnings } = await readFiles({ ...files, 'later.xml': later });
    expect(grid.buses[1].loadMw).toBe(170);
    expect(warnings[0].message).toMatch(/supersedes.*SSH.xml/);
  });

  it('names what it does without', async () => {
    const { grid, warnings } = await readFiles({ ...without('SV.xml'), 'pom.xml': '<project/>' });
    expect(grid).toEqual(plain.grid);
    expect(warnings.map(({ message }) => message).join()).toMatch(/not CGMES.*pom.xml.*SV profile/);
  });
});

describe('a refusal', () => {
  const again = (name) => ({
    ...files,
    'again.xml': files[name].replace('model-', 'other-').replaceAll('.sv"', '.sv2"'),
  });
  const entity = '?>\n<!DOCTYPE r [<!ENTITY e "text">]>';
  it.each([
    [without('EQ.xml'), 'model', /EQ profile .* missing/],
    [without('TP.xml'), 'model', /TP profile .* missing/],
    [without('SSH.xml'), 'model', /SSH profile .* missing/],
    [without('EQ_BD.xml'), 'model', /boundary set \(EQ_BD.* is missing.*BaseVoltage "id-400kV"/],
    [edited('EQ_BD.xml', '400kV', '380kV'), 'model', /boundary set may be of another version/],
    [
      edited('TP.xml', 'resource="#_id-South"', 'resource="#_X"'),
      'model',
      /boundary set \(TP_BD\) is missing/,
    ],
    [again('EQ.xml'), 'model', /EQ profile twice: EQ.xml and again.xml/],
    [again('SSH.xml'), 'model', /SSH profile twice/],
    [again('SV.xml'), 'model', /SV profile twice/],
    [{ 'pom.xml': '<project/>' }, 'model', /holds no CGMES model/],
    [{ ...files, 'grid_SV_1.xml': '' }, 'grid_SV_1.xml', /is empty or not CGMES/],
    [
      edited('SSH.xml', '>150<', '>1,5<'),
      'SSH.xml',
      /ConformLoad "Town" has "1,5" for p, which is not a number/,
    ],
    [edited('SSH.xml', '>true<', '>yes<'), 'SSH.xml', /neither true nor false/],
    [edited('EQ.xml', '<cim:ACLineSegment.x>16</cim:ACLineSegment.x>', ''), 'EQ.xml', /"East line" has no x/],
    [edited('EQ_BD.xml', '>400<', '>0<'), 'EQ_BD.xml', /must be above 0/],
    [edited('EQ.xml', '</rdf:RDF>', ''), 'EQ.xml', /cut short/],
    [edited('EQ.xml', '>Town<', '>&e;<'), 'EQ.xml', /not well-formed XML: undefined entity/],
    [edited('EQ.xml', '?>', entity), 'EQ.xml', /DOCTYPE/],
    [edited('EQ.xml', '>Town<', `>${'<a>'.repeat(50)}<`), 'EQ.xml', /nested too deeply/],
    [edited('EQ.xml', 'cim16', 'cim14'), 'EQ.xml', /CIM14/],
    [edited('EQ.xml', 'FullModel', 'DifferenceModel'), 'EQ.xml', /difference model/],
  ])('names the file and the cause (%#)', async (given, file, cause) => {
    expect(await rejection(readFiles(given))).toMatchObject({ file, message: expect.stringMatching(cause) });
  });

  it('names the line, within a zip', async () => {
    const broken = edited('SSH.xml', '>150<', '>many<');
    const line = broken['SSH.xml'].split('\n').findIndex((text) => text.includes('many')) + 1;
    expect(await rejection(loadGrid(await zipOf(broken), 'a.zip'))).toMatchObject({
      file: 'a.zip/SSH.xml',
      line,
    });
  });

  it('meets a zip that is damaged, too deep or too large', async () => {
    const cause = async (zip) => (await rejection(loadGrid(zip, 'a.zip'))).message;
    const stored = await zipOf(files, { compress: false });
    expect(await cause(stored.subarray(0, 500))).toMatch(/cut short/);
    expect(await cause(Buffer.from(stored.toString('latin1').replace('>150<', '>950<'), 'latin1'))).toMatch(
      /checksum/,
    );
    let deep = stored;
    for (const name of ['b.zip', 'c.zip', 'd.zip']) deep = await zipOf({ [name]: deep });
    expect(await cause(deep)).toMatch(/within more than 2 other zips/);

    const claiming = async (bytes) => {
      const zip = await zipOf(files);
      zip.writeUInt32LE(bytes, zip.indexOf('PK\x01\x02') + 24);
      return cause(zip);
    };
    expect(await claiming(2 ** 31)).toMatch(/limit of 1024 MiB/);
    expect(await claiming(10)).toMatch(/cannot be unpacked/);
  });
});

it('gives a network or names a file, whatever value is damaged or lost', async () => {
  const whole = twoTowns()
    .bus('Low', 110)
    .transformer('T', { South: { ratedU: 400, x: 80 }, Low: { ratedU: 110 } })
    .add('RatioTapChanger', 'Tap', {
      '@TransformerEnd': 'T.end1',
      lowStep: 1,
      highStep: 9,
      neutralStep: 5,
      stepVoltageIncrement: 1,
      'SSH:step': 6,
    })
    .equipment('LinearShuntCompensator', 'Bank', ['Low'], {
      bPerSection: 1e-3,
      maximumSections: 2,
      'SSH:sections': 1,
    })
    .files();
  const values = fc.constantFrom(
    '',
    '0',
    '-1',
    '1e308',
    '1e-320',
    'NaN',
    '#_id-North',
    '#_id-T.1',
    '<',
    '0.5',
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(whole)),
    fc.nat(),
    values,
    async (name, place, value) => {
      const spots = [...whole[name].matchAll(/(?<=>)[^<\n]+|(?<=(?:resource|ID|about)=")[^"]+/g)];
      const { index, 0: old } = spots[place % spots.length];
      const text = whole[name].slice(0, index) + value + whole[name].slice(index + old.length);
      try {
        const { network } = buildNetwork((await readFiles({ ...whole, [name]: text })).grid, {
          fileName: 'model',
        });
        JSON.stringify(network, (key, number) =>
          Number.isNaN(number) ? expect.fail(`${key} is NaN`) : number,
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.faults[0].file).toMatch(/^model$|\.xml$/);
      }
    },
  );
  await fc.assert(property, { seed: 17, numRuns: 200, unbiased: true });
});
