/** The contingencies that a study can ask for by one word. */
export const SET_NAMES = [
  'all-lines',
  'all-lines-and-generators',
  'all-branches',
  'all-transformers',
  'all-generators',
  'all-shunts',
  'new-assets',
  'none',
] as const;

export type SetName = (typeof SET_NAMES)[number];

export const isSetName = (word: string): word is SetName => SET_NAMES.some((name) => name === word);
