import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { FastifyRequest } from 'fastify';
import { Refusal, tooLarge } from '../refusal.js';
import { byteBudget, type Inbox } from './inbox.js';
import { unzip } from './unzip.js';

const ZIP_TYPES = ['application/zip', 'application/x-zip-compressed', 'application/octet-stream'];
const FIELD_LIMITS = { fields: 20, fieldSize: 4096 };

/** Puts a submission's files in the inbox, and gives its form fields. */
export type Receiver = (inbox: Inbox) => Promise<Record<string, unknown>>;

async function receive(request: FastifyRequest, inbox: Inbox): Promise<Record<string, unknown>> {
  // The form's parser would wait for ever on a sender who has hung up already.
  if (request.raw.destroyed) throw new Refusal(400, 'The upload broke off.');
  const { uploadBytes, files } = inbox.limits;
  if (Number(request.headers['content-length']) > uploadBytes) throw tooLarge('The upload', uploadBytes);
  const withinBudget = byteBudget('The upload', uploadBytes);
  if (!request.isMultipart()) {
    if (!ZIP_TYPES.some((type) => request.headers['content-type']?.startsWith(type)))
      throw new Refusal(415, 'Send the study and its files as multipart/form-data or as application/zip.');
    // The request must outlive a refusal, to be answered.
    await unzip(withinBudget(request.raw.iterator({ destroyOnReturn: false })), inbox);
    return {};
  }
  const fields = new Map<string, unknown>();
  // The plugin's own limits are kept wider than ours, whose refusals say more.
  const limits = { ...FIELD_LIMITS, fileSize: Infinity, parts: files + FIELD_LIMITS.fields + 1_000 };
  for await (const part of request.parts({ preservePath: true, limits })) {
    if (part.type === 'field') fields.set(part.fieldname, part.value);
    else if (part.fieldname === 'edited') await inbox.replace(part.filename ?? '', withinBudget(part.file));
    else if (/\.zip$/i.test(part.filename)) await unzip(withinBudget(part.file), inbox, part.filename);
    else await inbox.put(part.filename ?? '', withinBudget(part.file));
  }
  return Object.fromEntries(fields);
}

export const fromRequest =
  (request: FastifyRequest): Receiver =>
  (inbox) =>
    receive(request, inbox).catch((error: NodeJS.ErrnoException) => {
      if (error instanceof Refusal || error.syscall) throw error;
      throw new Refusal(400, `The upload cannot be read: ${error.message}`);
    });

/** The paths of the plain files in and below a folder, from that folder. */
export async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath ?? entry.path, entry.name)))
    .sort();
}

export const fromFolder =
  (folder: string): Receiver =>
  async (inbox) => {
    for (const path of await filesIn(folder)) await inbox.put(path, createReadStream(join(folder, path)));
    return {};
  };
