import { describe, expect, it } from 'vitest';
import { decode, decodeText } from './decode.js';

describe('code pages', () => {
  it.each([
    ['4d616c6df6208a2080', 'Malmö Š €', 'windows-1252'],
    ['cceef1eae2e0', 'Москва', 'windows-1251'],
    ['938c8b9e', '東京', 'shift_jis'],
    ['5a6feb20c3a9c3a9', 'Zoë éé', 'a mix'],
    ['b1b1bea9', '北京', 'gbk'],
  ])('reads %s as %s, with a warning', (hex, text, encoding) => {
    const bytes = Buffer.concat([Buffer.from('id,name\n1,'), Buffer.from(hex, 'hex')]);
    expect(decodeText(bytes)).toBe(`id,name\n1,${text}`);
    expect(decode(bytes).warnings).toMatchObject([{ line: 2, message: expect.stringContaining(encoding) }]);
  });
});
