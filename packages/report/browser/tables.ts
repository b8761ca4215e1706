/** Fewer rows are taken in at a glance. */
const LEAST_ROWS = { sorted: 2, filtered: 6 };

const inWords = new Intl.Collator('en', { numeric: true });
const numberIn = (text: string) =>
  Number.parseFloat(text.replaceAll(',', '').replace('−', '-').replace(/^[<>]/, ''));

/** Lets the reader sort a table by any column and filter its rows. Rows stay under the heading of their group. */
export function enliven(table: HTMLTableElement): void {
  const groups = [...table.tBodies].map((body) => ({
    body,
    rows: [...body.rows].filter((row) => !row.classList.contains('cure')),
  }));
  const count = groups.reduce((sum, { rows }) => sum + rows.length, 0);
  const headings = [...(table.tHead?.rows[0].cells ?? [])];
  for (const [column, heading] of count >= LEAST_ROWS.sorted ? headings.entries() : []) {
    const button = document.createElement('button');
    button.append(...heading.childNodes);
    heading.append(button);
    button.onclick = () => {
      const sign = heading.ariaSort === 'ascending' ? -1 : 1;
      for (const other of headings) other.ariaSort = null;
      heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
      const compare = (a: string, b: string) => {
        if (!heading.classList.contains('number')) return sign * inWords.compare(a, b);
        const [first, second] = [numberIn(a), numberIn(b)];
        // Words among numbers come last either way.
        return Number(Number.isNaN(first)) - Number(Number.isNaN(second)) || sign * (first - second) || 0;
      };
      const textOf = (row: HTMLTableRowElement) => row.cells[column].textContent ?? '';
      for (const { body, rows } of groups)
        body.append(...rows.toSorted((a, b) => compare(textOf(a), textOf(b))));
    };
  }
  if (count < LEAST_ROWS.filtered) return;

  const bar = Object.assign(document.createElement('div'), { className: 'controls' });
  const filter = Object.assign(document.createElement('input'), {
    type: 'search',
    placeholder: 'Filter the rows',
    ariaLabel: 'Filter the rows',
  });
  // Outside the bar, so that a filtered table says so on paper too.
  const notice = Object.assign(document.createElement('p'), { className: 'note', hidden: true });
  filter.oninput = () => {
    const wanted = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    let shown = 0;
    for (const { body, rows } of groups) {
      for (const row of rows) {
        const text = [...row.cells].map((cell) => cell.textContent?.toLowerCase()).join(' ');
        row.hidden = !wanted.every((word) => text.includes(word));
        if (!row.hidden) shown++;
      }
      body.hidden = rows.every((row) => row.hidden);
    }
    notice.hidden = wanted.length === 0;
    notice.textContent = `${shown} of ${count} rows match “${filter.value}”.${table.tFoot ? ' The total is that of all.' : ''}`;
  };
  bar.append(filter);
  table.parentElement?.before(bar, notice);
}
