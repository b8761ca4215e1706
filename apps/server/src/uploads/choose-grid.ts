const GRID_TYPES = /\.(m|rawx?|zip)$/i;
/** Hidden files, what macOS adds to an archive, and MATPOWER's change tables. */
const NO_GRID = /(^|\/)(\.|__MACOSX\/|contab_)/i;

/** The paths that could be a grid: files by their extension, and the folders of a model's XML files. */
export function gridsAmong(paths: string[]): string[] {
  const visible = paths.filter((path) => !NO_GRID.test(path));
  const folders = visible
    .filter((path) => /\.xml$/i.test(path))
    .map((path) => path.replace(/\/?[^/]*$/, '') || '.');
  return [...new Set([...visible.filter((path) => GRID_TYPES.test(path)), ...folders])].sort();
}
