import type { Agreement, GroupMeasure } from '.';
import type { Figures } from './figure';
import { html, Html } from './html';
import { REPORT_STYLE } from './report-style';
import {
  formatFigure,
  GROUP_MEASURES,
  namesOf,
  PAIR_MEASURES,
  scopeOf,
  type Wording,
} from './wording';

const NOT_INDEPENDENT = html`<p class="note">
  <strong>This work was not independent.</strong> The annotators could see each other’s decisions,
  or started from the same proposals. That raises agreement, so these figures do not show how
  reliable the annotation is.
</p>`;

const METHOD = html`<h2>How it was measured</h2>
  <ul class="quiet">
    <li>Only people who annotated the same document are compared.</li>
    <li>A word counts as marked if any part of it is. “Unmarked” is a category like the others.</li>
    <li>
      One person’s overlapping marks of one category are joined. Where categories overlap, a word
      takes that of the longest mark.
    </li>
    <li>Agreement does not show that nothing was missed: everybody can overlook the same name.</li>
  </ul>`;

/** One page that needs no other file. It shows what `agreement` holds, and so none of the text. */
export function renderAgreementReport(
  agreement: Agreement,
  { independent }: { independent: boolean },
): string {
  const compared = agreement.documents > 0;
  const cards = namesOf(GROUP_MEASURES).map((name) => card(agreement, name));
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <title>Agreement report</title>
        ${new Html(`<style>${REPORT_STYLE}</style>`)}
      </head>
      <body>
        <main>
          <h1>Agreement report</h1>
          <p class="quiet">
            ${scopeOf(agreement)} ${compared && independent && 'They worked independently.'}
          </p>
          ${compared && !independent && NOT_INDEPENDENT}
          <h2>Overall</h2>
          <div class="cards">${cards}</div>
          <p class="quiet">
            1 is full agreement, 0 is what chance gives, and less than 0 is worse than chance. For
            independent work, an α of 0.8 or more is commonly taken as reliable.
          </p>
          ${[pairSection(agreement), categorySection(agreement), documentSection(agreement), METHOD]}
        </main>
      </body>
    </html>`.markup;
}

function bar(value: number): Html {
  return html`<span class="bar" style="--share: ${Math.round(Math.max(0, value) * 100)}%"></span>`;
}

function card(agreement: Agreement, name: GroupMeasure): Html {
  const { title, meaning } = GROUP_MEASURES[name];
  const value = agreement[name];
  const figure =
    value === null
      ? html`<p class="value quiet">Undefined</p>
          <p>${agreement.reasons[name]!}</p>`
      : html`<p class="value">${formatFigure(value)}</p>
          ${bar(value)}`;
  return html`<section class="card">
    <h3>${title}</h3>
    ${figure}
    <p class="quiet">${meaning}</p>
  </section>`;
}

function pairSection({ pairs }: Agreement): Html | false {
  const rows = pairs.map((pair) => ({
    name: pair.annotators.join(' and '),
    counts: [pair.documents, pair.words],
    figures: pair,
  }));
  const meanings = Object.values(PAIR_MEASURES).map(
    ({ title, meaning }) =>
      html`<dt>${title}</dt>
        <dd>${meaning}</dd>`,
  );
  return (
    rows.length > 0 &&
    html`<h2>By pair</h2>
      <dl>${meanings}</dl>
      ${table(['Pair', 'Documents', 'Words'], PAIR_MEASURES, rows)}`
  );
}

function categorySection({ byCategory }: Agreement): Html | false {
  const rows = byCategory.map((figures) => ({
    name: figures.category,
    counts: [figures.spans],
    figures,
  }));
  return (
    rows.length > 0 &&
    html`<h2>By category</h2>
      <p class="quiet">Each category against all else. A figure from few marks says little.</p>
      ${table(['Category', 'Marks'], GROUP_MEASURES, rows)}`
  );
}

function documentSection({ byDocument }: Agreement): Html | false {
  const rows = byDocument.map((figures) => ({
    name: figures.id,
    counts: [figures.annotators.length, figures.words],
    figures,
  }));
  return (
    rows.length > 0 &&
    html`<h2>By document</h2>
      ${table(['Document', 'Annotators', 'Words'], GROUP_MEASURES, rows)}`
  );
}

/** An undefined figure refers to its reason, which stands once below the table. */
function table<Name extends string>(
  headings: string[],
  measures: Wording<Name>,
  rows: { name: string; counts: number[]; figures: Figures<NoInfer<Name>> }[],
): Html {
  const names = namesOf(measures);
  const reasons = [
    ...new Set(rows.flatMap((row) => names.flatMap((name) => row.figures.reasons[name] ?? []))),
  ];
  function figureCell(figures: Figures<Name>, name: Name): Html {
    const value: number | null = figures[name];
    if (value !== null) return html`<td>${formatFigure(value)}${bar(value)}</td>`;
    return html`<td class="quiet">
      undefined<sup>${reasons.indexOf(figures.reasons[name]!) + 1}</sup>
    </td>`;
  }
  const head = [...headings, ...names.map((name) => measures[name].title)].map(
    (heading) => html`<th scope="col">${heading}</th>`,
  );
  const body = rows.map(({ name, counts, figures }) => {
    const countCells = counts.map((count) => html`<td>${count.toLocaleString('en')}</td>`);
    const figureCells = names.map((measure) => figureCell(figures, measure));
    return html`<tr>
      <th scope="row">${name}</th>
      ${countCells}${figureCells}
    </tr>`;
  });
  const notes = reasons.map(
    (reason, i) => html`<p class="quiet"><sup>${i + 1}</sup> ${reason}</p>`,
  );
  return html`<div class="table">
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
    </div>
    ${notes}`;
}
