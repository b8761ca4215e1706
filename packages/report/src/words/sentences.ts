import { fixed } from './numbers.js';

/** "a, b and c", or "a, b and 5 more". */
export function series(items: string[], most = 6): string {
  const named = items.length > most ? [...items.slice(0, most), `${fixed(items.length - most)} more`] : items;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join('');
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
