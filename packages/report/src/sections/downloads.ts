import { html } from '../html/markup.js';
import { note, type Section } from '../html/parts.js';

/** A file that a report carries within it. */
export interface Download {
  name: string;
  mediaType: string;
  data: Uint8Array;
  /** One sentence on what it holds. */
  description: string;
}

export function downloads(files: Download[], hasCases: boolean): Section | false {
  if (files.length === 0) return false;
  const items = files.map(({ name, mediaType, data, description }) => {
    const href = `data:${mediaType};base64,${Buffer.from(data).toString('base64')}`;
    return html`<li><a download="${name}" href="${href}">${name}</a>: ${description}</li>`;
  });
  const more = html`<code>var export STUDY DIR --out FOLDER</code> writes the solved case of any hour and outage.`;
  return { id: 'downloads', title: 'Downloads', body: html`<ul>${items}</ul>${hasCases && note(more)}` };
}
