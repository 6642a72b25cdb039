import { sum } from '@/lib/model/sum';
import { counted, formatCount } from '@/lib/text/plural';
import type { Agreement, Report } from '.';
import { MIN_PARTS, RESAMPLES } from './bootstrap';
import { type FigureRow, figureRowsOf, furtherFigureRowsOf } from './figure-rows';
import { html, Html } from './html';
import { PAGE_STYLE, REPORT_STYLE } from './report-style';
import {
  bar,
  confusionTable,
  countCell,
  figureTable,
  formatInterval,
  pairHeatMap,
  table,
} from './report-tables';
import { MIN_DOCUMENTS, type Scores } from './text';
import {
  BASIS_WORDING,
  formatFigure,
  GROUP_MEASURES,
  PAIR_MEASURES,
  scopeOf,
  unseenOf,
} from './wording';

const METHOD = html`<h2>How it was measured</h2>
  <ul class="quiet">
    <li>Only people who finished the same document are compared.</li>
    <li>A word counts as marked if any part of it is. “Unmarked” is a category like the others.</li>
    <li>
      One person’s overlapping marks of one category are joined. Where categories overlap, a word
      takes that of the longest mark.
    </li>
    <li>
      The ranges are 95% intervals from ${formatCount(RESAMPLES)} seeded resamples: of documents or,
      for text in fewer than ${MIN_DOCUMENTS} documents, of stretches. There is none from fewer than
      ${MIN_PARTS} of these, or where the resamples do not differ.
    </li>
    <li>Agreement does not show that nothing was missed: everybody can overlook the same name.</li>
  </ul>`;

function card({ title, meaning, value, interval, reason }: FigureRow): Html {
  const figure =
    value === null
      ? html`<p class="value quiet">Undefined</p>
          <p>${reason!}</p>`
      : html`<p class="value">
            ${formatFigure(value)}
            <small>${interval ? formatInterval(interval) : 'no interval'}</small>
          </p>
          ${bar(value)}`;
  return html`<div class="card">
    <h4>${title}</h4>
    ${figure}
    <p class="quiet">${meaning}</p>
  </div>`;
}

function furtherRow({ title, meaning, value, interval, reason }: FigureRow): [string, Html[]] {
  const range = !!interval && html`<small>${formatInterval(interval)}</small>`;
  const figure =
    value === null
      ? html`<td class="quiet">undefined</td>`
      : html`<td>${formatFigure(value)}${bar(value)}${range}</td>`;
  return [title, [figure, html`<td class="words quiet">${reason ?? meaning}</td>`]];
}

function pairSection(agreement: Agreement): Html {
  const rows = agreement.pairs.map((pair) => ({
    name: pair.annotators.join(' and '),
    counts: [pair.documents, pair.words],
    figures: figureRowsOf(PAIR_MEASURES, pair),
  }));
  const meanings = Object.values(PAIR_MEASURES).map(
    ({ title, meaning }) =>
      html`<dt>${title}</dt>
        <dd>${meaning}</dd>`,
  );
  return html`<h3>By pair</h3>
    <dl>${meanings}</dl>
    ${figureTable(['Pair', 'Documents', 'Words'], rows)} ${pairHeatMap(agreement)}`;
}

/**
 * With more rows than this, the pairs are left to the CSV and JSON files, since the page would be
 * too heavy.
 */
const MAX_PAIR_ROWS = 2000;

/** Each pair's figures within each category or document, folded away. */
function pairsWithin(what: string, parts: readonly [name: string, scores: Scores][]): Html {
  if (sum(parts, ([, { pairs }]) => pairs.length) > MAX_PAIR_ROWS)
    return html`<p class="quiet">Each pair’s figures by ${what} are in the CSV and JSON files.</p>`;
  const rows = parts.flatMap(([name, { pairs }]) =>
    pairs.map((pair) => ({
      name: `${name}: ${pair.annotators.join(' and ')}`,
      counts: [],
      figures: figureRowsOf(PAIR_MEASURES, pair),
    })),
  );
  return html`<details>
    <summary>Each pair by ${what}</summary>
    ${figureTable([`Pair and ${what}`], rows)}
  </details>`;
}

function categorySection(agreement: Agreement): Html | false {
  const rows = agreement.byCategory.map((scores) => ({
    name: scores.category,
    counts: [scores.spans],
    figures: figureRowsOf(GROUP_MEASURES, scores),
  }));
  return (
    rows.length > 0 &&
    html`<h3>By category</h3>
      <p class="quiet">Each category against all else. A figure from few marks says little.</p>
      ${figureTable(['Category', 'Marks'], rows)}
      ${pairsWithin(
        'category',
        agreement.byCategory.map((scores) => [scores.category, scores]),
      )}
      <h3>What is mixed up</h3>
      <p class="quiet">
        How often two people gave one word these two categories. In bold they agree. Under
        “unmarked”, one of them did not hide the word.
      </p>
      ${confusionTable(agreement)}`
  );
}

function documentSection({ byDocument }: Agreement): Html | false {
  const rows = byDocument.map((scores) => ({
    name: scores.id,
    counts: [scores.annotators.length, scores.words],
    figures: figureRowsOf(GROUP_MEASURES, scores),
  }));
  return (
    rows.length > 0 &&
    html`<h3>By document</h3>
      ${figureTable(['Document', 'Annotators', 'Words'], rows)}
      ${pairsWithin(
        'document',
        byDocument.map((scores) => [scores.id, scores]),
      )}`
  );
}

function part(agreement: Agreement): Html {
  const { title, meaning } = BASIS_WORDING[agreement.basis];
  const cards = html`<div class="cards">${figureRowsOf(GROUP_MEASURES, agreement).map(card)}</div>`;
  const head = html`<h2>${title}</h2>
    <p>${scopeOf(agreement)}</p>`;
  if (agreement.documents === 0)
    return html`${head}
      <h3>Overall</h3>
      ${cards}`;
  const verdict = agreement.basis === 'unknown' ? 'is not known to be' : 'was not';
  const basis = agreement.independent
    ? html`<p class="quiet">${meaning}</p>`
    : html`<p class="note"><strong>This work ${verdict} independent.</strong> ${meaning}</p>`;
  return html`${head}${basis}
    <h3>Overall</h3>
    ${cards}
    <p class="quiet">
      For α and κ, 1 is full agreement, 0 is what chance gives, and less than 0 is worse than
      chance. For independent work, an α of 0.8 or more is commonly taken as reliable.
    </p>
    <h3>What everybody missed</h3>
    <p>${unseenOf(agreement)}</p>
    <h3>Hiding, entities, sound and picture</h3>
    ${table('Further measures', ['Measure', 'Figure', 'Meaning'], furtherFigureRowsOf(agreement).map(furtherRow))}
    ${[pairSection(agreement), categorySection(agreement), documentSection(agreement)]}`;
}

function methodSection({ methods, openDisagreements = 0 }: Report): Html | false {
  const rows = methods.map(
    ({ name, kind, documents, hits, misses, falseAlarms, alone }): [string, Html[]] => [
      name,
      [
        html`<td class="quiet">${kind}</td>`,
        ...[documents, hits, misses, falseAlarms, alone].map(countCell),
      ],
    ],
  );
  const unsettled =
    openDisagreements > 0 &&
    html`<p class="note">
      ${counted(openDisagreements, 'disagreement is', 'disagreements are')} still open. Until a
      ruling, what anybody hid counts as final.
    </p>`;
  return (
    rows.length > 0 &&
    html`<h2>Methods compared</h2>
      <p class="quiet">
        Each recogniser and each person against the final decisions. A hit touches a mention that is
        hidden in the end, and a false alarm touches none, as does a proposal that nobody decided. A
        recogniser found a mention alone if no other recogniser did, and a person if nobody else and
        no recogniser did.
      </p>
      ${unsettled}
      ${table('Methods', ['Method', 'Kind', 'Documents', 'Hits', 'Misses', 'False alarms', 'Found alone'], rows)}`
  );
}

/** The report with its style, to stand in a page that has the interface's colours. */
export function renderReportBody(report: Report): string {
  return html`${new Html(`<style>${REPORT_STYLE}</style>`)}
    <div class="report">
      ${[[report, ...report.others].map(part), methodSection(report), METHOD]}
    </div>`.markup;
}

/** One page that needs no other file. It shows what `report` holds, and so none of the text. */
export function renderReportPage(report: Report): string {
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
        ${new Html(`<style>${PAGE_STYLE}</style>`)}
      </head>
      <body>
        <main>
          <h1>Agreement report</h1>
          ${new Html(renderReportBody(report))}
        </main>
      </body>
    </html>`.markup;
}
