import { expect, it } from 'vitest';
import { z } from 'zod';
import { studySchema } from './schema.js';

it('ships the current JSON Schema (vitest --update writes it)', async () => {
  const schema = { title: 'A study for var', ...z.toJSONSchema(studySchema(z), { target: 'draft-7' }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../../study.schema.json');
});
