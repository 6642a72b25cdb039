/** Figures with their wording, as the page, the CSV file and the terminal all list them. */
import type { Agreement } from '.';
import type { Figures, Interval } from './figure';
import { FURTHER_MEASURES, namesOf, type Wording } from './wording';

export interface Reading {
  name: string;
  title: string;
  meaning: string;
  value: number | null;
  interval?: Interval;
  reason?: string;
}

export function readingsOf<Name extends string>(
  measures: Wording<Name>,
  figures: Figures<NoInfer<Name>>,
): Reading[] {
  return namesOf(measures).map((name) => ({
    name,
    ...measures[name],
    value: figures[name],
    interval: figures.intervals?.[name],
    reason: figures.reasons[name],
  }));
}

/** Hide or keep, entities, sound and picture. Each is named by its place in the JSON. */
export function furtherReadingsOf(agreement: Agreement): Reading[] {
  return (Object.keys(FURTHER_MEASURES) as (keyof typeof FURTHER_MEASURES)[]).flatMap((part) =>
    readingsOf<string>(FURTHER_MEASURES[part], agreement[part] as unknown as Figures<string>).map(
      (reading) => ({ ...reading, name: `${part}.${reading.name}` }),
    ),
  );
}
