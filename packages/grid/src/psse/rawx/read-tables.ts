import { type Findings, quote } from '../../reading/findings.js';

/** One row, by the names of its fields. `place` names it in a message. */
export interface Row {
  place: string;
  values: Map<string, string | number>;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Gives the rows of any table of a RAWX file; none for a table that it lacks. */
export function readTables(text: string, findings: Findings): (name: string) => Row[] {
  const root = parseJson(text, findings);
  const network = isObject(root) && root.network;
  if (!isObject(network)) return findings.refuse('this JSON has no "network" object, so it is no RAWX case');
  return (name) => {
    const table = network[name];
    if (table === undefined) return [];
    const { fields, data = [] } = isObject(table) ? table : ({} as Record<string, unknown>);
    if (!Array.isArray(fields) || !Array.isArray(data))
      return findings.refuse(`${name}: a table needs the lists "fields" and "data"`);
    const names = fields.map((field) => String(field).toLowerCase());
    // A table of one row, such as caseid, has no list around it.
    const rows: unknown[] = data.length > 0 && !Array.isArray(data[0]) ? [data] : data;
    return rows.map((row, index) => readRow(row, names, `${name}, row ${index + 1}`, findings));
  };
}

function readRow(row: unknown, names: string[], place: string, findings: Findings): Row {
  if (!Array.isArray(row) || row.length > names.length)
    return findings.refuse(`${place}: must be a list of at most ${names.length} values, one for each field`);
  const values: Row['values'] = new Map();
  row.forEach((value: unknown, column) => {
    if (typeof value === 'number' || typeof value === 'string') values.set(names[column], value);
    else if (value !== null)
      findings.refuse(`${place}: ${quote(names[column])} must be a number, a text or null`);
  });
  return { place, values };
}

function parseJson(text: string, findings: Findings): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    return findings.refuse('this is not valid JSON, as a RAWX case must be', line);
  }
}
