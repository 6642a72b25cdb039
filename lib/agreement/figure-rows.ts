/** Figures with their wording, as the page, the CSV file and the terminal all list them. */
import type { Figures, Interval } from './figure';
import type { Agreement } from './index';
import { FURTHER_MEASURES, namesOf, type MeasureTexts } from './wording';

export interface FigureRow {
  name: string;
  title: string;
  meaning: string;
  value: number | null;
  interval?: Interval;
  reason?: string;
}

export function figureRowsOf<Name extends string>(
  measures: MeasureTexts<Name>,
  figures: Figures<NoInfer<Name>>,
): FigureRow[] {
  return namesOf(measures).map((name) => ({
    name,
    ...measures[name],
    value: figures[name],
    interval: figures.intervals?.[name],
    reason: figures.reasons[name],
  }));
}

/** Hide or keep, entities, sound and picture. Each is named by its place in the JSON. */
export function furtherFigureRowsOf(agreement: Agreement): FigureRow[] {
  return (Object.keys(FURTHER_MEASURES) as (keyof typeof FURTHER_MEASURES)[]).flatMap((part) =>
    figureRowsOf<string>(FURTHER_MEASURES[part], agreement[part] as unknown as Figures<string>).map(
      (figure) => ({ ...figure, name: `${part}.${figure.name}` }),
    ),
  );
}
