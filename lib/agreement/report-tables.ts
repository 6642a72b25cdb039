/** The tables of the report's page. */
import { formatCount } from '@/lib/text/plural';
import type { Agreement } from '.';
import type { Interval } from './figure';
import type { FigureRow } from './figure-rows';
import { html, type Html } from './html';
import { formatFigure } from './wording';

export function bar(value: number): Html {
  return html`<span class="bar" style="--share: ${Math.round(Math.max(0, value) * 100)}%"></span>`;
}

export function formatInterval([low, high]: Interval): string {
  return `${formatFigure(low)} to ${formatFigure(high)}`;
}

/** A table whose rows each have a heading and cells. It can be scrolled, and so takes the focus. */
export function table(label: string, headings: readonly string[], rows: [string, Html[]][]): Html {
  const head = headings.map((heading) => html`<th scope="col">${heading}</th>`);
  const body = rows.map(
    ([name, cells]) =>
      html`<tr>
        <th scope="row">${name}</th>
        ${cells}
      </tr>`,
  );
  return html`<div class="table" role="group" aria-label="${label}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}

export function countCell(count: number): Html {
  return html`<td>${formatCount(count)}</td>`;
}

/** An undefined figure refers to its reason, which stands once below the table. */
export function figureTable(
  headings: [string, ...string[]],
  rows: { name: string; counts: number[]; figures: FigureRow[] }[],
): Html {
  const reasons = [
    ...new Set(rows.flatMap(({ figures }) => figures.flatMap(({ reason }) => reason ?? []))),
  ];
  function cell({ value, interval, reason }: FigureRow): Html {
    if (value === null)
      return html`<td class="quiet">undefined<sup>${reasons.indexOf(reason!) + 1}</sup></td>`;
    const range = !!interval && html`<small>${formatInterval(interval)}</small>`;
    return html`<td>${formatFigure(value)}${bar(value)}${range}</td>`;
  }
  const notes = reasons.map(
    (reason, at) => html`<p class="quiet"><sup>${at + 1}</sup> ${reason}</p>`,
  );
  return html`${table(
    `By ${headings[0].toLowerCase()}`,
    [...headings, ...rows[0]!.figures.map(({ title }) => title)],
    rows.map(({ name, counts, figures }) => [
      name,
      [...counts.map(countCell), ...figures.map(cell)],
    ]),
  )}${notes}`;
}

function heatCell(text: string, heat: number): Html {
  return html`<td class="heat" style="--heat: ${Math.round(Math.max(0, heat) * 100)}">${text}</td>`;
}

export function pairHeatMap({ annotators, pairs }: Agreement): Html {
  function cell(a: string, b: string): Html {
    if (a === b) return html`<td></td>`;
    const pair = pairs.find((each) => each.annotators.includes(a) && each.annotators.includes(b));
    if (!pair) return html`<td class="quiet">no shared work</td>`;
    if (pair.cohenKappa === null) return html`<td class="quiet">undefined</td>`;
    return heatCell(formatFigure(pair.cohenKappa), pair.cohenKappa);
  }
  return table(
    'Heat map of pairs',
    ['Cohen’s κ', ...annotators],
    annotators.map((a) => [a, annotators.map((b) => cell(a, b))]),
  );
}

/** Only the mix-ups are shaded: the diagonal would outshine them. */
export function confusionTable({ confusion: { categories, words } }: Agreement): Html {
  const names = categories.map((category) => category ?? 'unmarked');
  const most = Math.max(1, ...words.map((row, x) => Math.max(0, ...row.slice(0, x))));
  function cell(count: number, x: number, y: number): Html {
    if (y > x) return html`<td></td>`;
    if (x === y) return html`<td><strong>${formatCount(count)}</strong></td>`;
    return heatCell(formatCount(count), count / most);
  }
  return table(
    'Confusion matrix',
    ['Words', ...names],
    words.map((row, x) => [names[x]!, row.map((count, y) => cell(count, x, y))]),
  );
}
