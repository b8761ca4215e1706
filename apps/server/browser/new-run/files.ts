/** The files of a submission, by their paths. */
export type Files = ReadonlyMap<string, File>;

const isHidden = (path: string) => /(^|\/)\./.test(path);

export function chosenFiles(list: FileList | null): Files {
  const entries = [...(list ?? [])].map((file) => [file.webkitRelativePath || file.name, file] as const);
  return new Map(entries.filter(([path]) => !isHidden(path)));
}

async function* filesUnder(entry: FileSystemEntry): AsyncGenerator<[string, File]> {
  if (isHidden(entry.name)) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    yield [entry.fullPath.slice(1), file];
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = () =>
    new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
    for (const child of batch) yield* filesUnder(child);
}

/** All that was dropped, with the contents of folders. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<Files> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return chosenFiles(files);
  const found = new Map<string, File>();
  for (const entry of entries) for await (const [path, file] of filesUnder(entry)) found.set(path, file);
  return found;
}

/** A file that is added alone replaces its namesake in a folder, if it has just one: it is that file, mended. */
export function withAdded(files: Files, added: Files): Files {
  const merged = new Map(files);
  for (const [path, file] of added) {
    const namesakes = [...files.keys()].filter((known) => `/${known}`.endsWith(`/${path}`));
    merged.set(namesakes.length === 1 ? namesakes[0] : path, file);
  }
  return merged;
}

/** A study as the editor has it. */
export interface Edit {
  study: string;
  text: string;
}

export function formOf(files: Files, choices: object, edit?: Edit): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(choices)) if (value) form.set(name, String(value));
  for (const [path, file] of files) form.append('files', file, path);
  if (edit) form.append('edited', new Blob([edit.text]), edit.study);
  return form;
}
