import { readdir, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { checkSize, InputError, listFolder, nearest, quote, readBytes, unreadable } from '@var/text';

/** Where a study's files come from. A file's `name` is its path from the study's folder, with `/`. */
export interface FileStore {
  /** The name of the file that the file `from` refers to. */
  follow(from: string, reference: string): string;
  /** What messages call the file. */
  label(name: string): string;
  read(name: string, maxBytes: number): Promise<Uint8Array>;
  /** The files in and below a folder, by their paths from it; nothing if `name` is no folder that may be read. */
  list(name: string): Promise<string[] | undefined>;
}

const withSlashes = (path: string) => path.replaceAll('\\', '/');

function follow(from: string, reference: string): string {
  const path = withSlashes(reference);
  return isAbsolute(path) ? posix.normalize(path) : posix.join(posix.dirname(from), path);
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function noSuchFile(file: string, name: string, others: string[]): InputError {
  const stem = (path: string) => path.replace(/\.\w+$/, '');
  const near = nearest(stem(name), others.map(stem));
  const meant = others.find((other) => stem(other) === near);
  return new InputError({
    file,
    message: meant ? `no such file; did you mean ${quote(meant)}?` : 'no such file',
  });
}

/** The files around the study at `studyPath`. With `root`, only those whose real path lies in that folder. */
export function diskStore(studyPath: string, root?: string): FileStore {
  const folder = dirname(studyPath);
  const label = (name: string) =>
    root ? relative(root, resolve(folder, name)) || '.' : isAbsolute(name) ? name : join(folder, name);

  /** The path is checked before its links too, so that a message never tells what exists outside. */
  async function permitted(path: string, file: string): Promise<string> {
    if (!root) return path;
    const realRoot = await realpath(root);
    const real = isInside(resolve(root), path) || isInside(realRoot, path) ? await realpath(path) : undefined;
    if (real !== undefined && isInside(realRoot, real)) return real;
    throw new InputError({ file, message: 'lies outside the folder that this study may read' });
  }

  async function read(name: string, maxBytes: number): Promise<Uint8Array> {
    const [path, file] = [resolve(folder, name), label(name)];
    try {
      return await readBytes(await permitted(path, file), maxBytes, file);
    } catch (cause) {
      const error = unreadable(cause, file);
      if (error.faults[0].message !== 'no such file') throw error;
      const others = await permitted(dirname(path), file)
        .then((real) => readdir(real))
        .catch(() => []);
      throw noSuchFile(
        file,
        basename(path),
        others.filter((other) => other !== basename(path)),
      );
    }
  }

  async function list(name: string): Promise<string[] | undefined> {
    const real = await permitted(resolve(folder, name), label(name)).catch(() => undefined);
    return real === undefined ? undefined : listFolder(real, label(name));
  }

  const fromFolder = (name: string) => withSlashes(relative(folder, resolve(folder, name))) || '.';
  return { follow: (from, reference) => fromFolder(follow(from, reference)), label, read, list };
}

export function memoryStore(files: Record<string, string | Uint8Array>): FileStore {
  const byName = new Map(Object.entries(files).map(([name, content]) => [follow('', name), content]));
  async function read(name: string, maxBytes: number): Promise<Uint8Array> {
    const content = byName.get(name);
    if (content === undefined) throw noSuchFile(name, name, [...byName.keys()]);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    checkSize(bytes.length, maxBytes, name);
    return bytes;
  }
  async function list(name: string): Promise<string[] | undefined> {
    const start = posix.join(name, '/').replace(/^\.\/$/, '');
    const paths = [...byName.keys()]
      .filter((path) => path.startsWith(start))
      .map((path) => path.slice(start.length));
    return paths.length > 0 ? paths : undefined;
  }
  return { follow, label: (name) => name, read, list };
}
