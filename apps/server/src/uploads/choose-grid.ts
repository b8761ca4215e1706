const GRID_TYPES = /\.(m|rawx?|zip)$/i;
/** Hidden files, what macOS adds to an archive, and MATPOWER's change tables. */
const NO_GRID = /(^|\/)(\.|__MACOSX\/|contab_)/i;

/** The paths that could be a grid: files by their extension, and the folders of a model's XML files or zips. */
export function gridsAmong(paths: string[]): string[] {
  const visible = paths.filter((path) => !NO_GRID.test(path));
  const foldersOf = (type: RegExp) =>
    visible.filter((path) => type.test(path)).map((path) => path.replace(/\/?[^/]*$/, '') || '.');
  // A model's boundary often comes in a second zip.
  const withZips = foldersOf(/\.zip$/i).filter((folder, index, all) => all.indexOf(folder) < index);
  const folders = [...foldersOf(/\.xml$/i), ...withZips];
  return [...new Set([...visible.filter((path) => GRID_TYPES.test(path)), ...folders])].sort();
}
