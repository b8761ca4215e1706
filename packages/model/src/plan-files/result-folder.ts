/*
 * Several files cannot be replaced in one step, so a result changes in three:
 *
 * 1. The new files are written to a scratch folder. The earlier result is untouched.
 * 2. That folder is renamed to `result.new`. From here on the new result can be had whole, in there.
 * 3. plan.json is removed, the other files are replaced, and the new plan.json goes in last.
 *
 * So a plan.json always belongs with the files beside it. After a kill in step 3, readers find the result
 * in `result.new`, and the next writer finishes the step.
 */
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type FileData, refuseFolders, scratchSuffix, syncFolder, unwritable, writeDurably } from '@var/text';

export const PLAN_FILE = 'plan.json';
export const SETTINGS_FILE = 'settings.csv';
const REPORT_FILE = 'report.html';
export const WORKBOOK_FILE = 'plan.xlsx';
const PENDING = 'result.new';
const SCRATCH = /^\.result\.(\d+)-\w+\.tmp$/;

const scratchIn = (folder: string) => join(folder, `.result.${scratchSuffix()}`);
const remove = (path: string) => rmSync(path, { recursive: true, force: true });

/** Where the whole result of `folder` lies. */
export function resultFolder(folder: string): string {
  const isPending = !existsSync(join(folder, PLAN_FILE)) && existsSync(join(folder, PENDING, PLAN_FILE));
  return isPending ? join(folder, PENDING) : folder;
}

/** Step 3. It is synchronous, so that no handler of Ctrl-C runs in the middle of it. */
function publishPending(folder: string): void {
  const [pending, scratch] = [join(folder, PENDING), scratchIn(folder)];
  if (!existsSync(join(pending, PLAN_FILE))) return;
  const names = [...readdirSync(pending).filter((name) => name !== PLAN_FILE), PLAN_FILE];
  mkdirSync(scratch);
  for (const name of names) {
    try {
      linkSync(join(pending, name), join(scratch, name));
    } catch {
      copyFileSync(join(pending, name), join(scratch, name));
    }
  }
  // An earlier run's report and workbook go even if this run has none.
  const earlier = existsSync(join(folder, SETTINGS_FILE))
    ? [PLAN_FILE, REPORT_FILE, WORKBOOK_FILE]
    : [PLAN_FILE];
  for (const name of earlier) rmSync(join(folder, name), { force: true });
  for (const name of names) renameSync(join(scratch, name), join(folder, name));
  renameSync(pending, join(scratch, PENDING));
  remove(scratch);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function removeAbandonedScratch(folder: string): void {
  for (const name of readdirSync(folder)) {
    const owner = SCRATCH.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) remove(join(folder, name));
  }
}

/** Replaces the result in `folder` by `files`, plan.json among them. Other files stay. */
export async function replaceResult(folder: string, files: Record<string, FileData>): Promise<void> {
  const misnamed = Object.keys(files).find((name) => basename(name) !== name || name === PENDING);
  if (misnamed !== undefined) throw new RangeError(`A result's file needs a plain name, not "${misnamed}"`);
  const scratch = scratchIn(folder);
  try {
    mkdirSync(scratch, { recursive: true });
    refuseFolders(
      [...new Set([...Object.keys(files), REPORT_FILE, WORKBOOK_FILE])].map((name) => join(folder, name)),
    );
    removeAbandonedScratch(folder);
    for (const [name, data] of Object.entries(files)) await writeDurably(join(scratch, name), data);
    await syncFolder(scratch);
    publishPending(folder);
    renameSync(scratch, join(folder, PENDING));
    publishPending(folder);
    await syncFolder(folder);
  } catch (error) {
    if (existsSync(scratch)) remove(scratch);
    throw unwritable(error, folder);
  }
}
