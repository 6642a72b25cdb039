import type { Agreement, GroupMeasure, PairMeasure } from '.';

export type Wording<Name extends string> = Record<Name, { title: string; meaning: string }>;

export const GROUP_MEASURES: Wording<GroupMeasure> = {
  nominalAlpha: {
    title: 'Nominal α',
    meaning: 'How far people gave each word the same category, or none, beyond what chance gives.',
  },
  fleissKappa: {
    title: 'Fleiss’ κ',
    meaning:
      'The same question, with chance reckoned a little differently. Many studies report it.',
  },
  unitizingAlpha: {
    title: 'Unitizing α',
    meaning: 'How far people marked the same stretches, edges included. Long ones weigh the most.',
  },
};

export const PAIR_MEASURES: Wording<PairMeasure> = {
  cohenKappa: {
    title: 'Cohen’s κ',
    meaning: 'How far the two gave each word the same category, or none, beyond what chance gives.',
  },
  exactF1: {
    title: 'Exact F1',
    meaning: 'The share of their marks that the other made too, with the same edges and category.',
  },
  overlapF1: {
    title: 'Overlap F1',
    meaning: 'The share of their marks that meet one of the other’s, of the same category.',
  },
};

export function namesOf<Name extends string>(measures: Wording<Name>): Name[] {
  return Object.keys(measures) as Name[];
}

/** To three places. Only full agreement reads as 1.000. */
export function formatFigure(value: number): string {
  return (value < 1 ? Math.min(value, 0.999) : value).toFixed(3).replace('-', '−');
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A sentence on what was compared. */
export function scopeOf({ annotators, documents, words }: Agreement): string {
  if (documents === 0) return 'There is nothing to compare. Have two people annotate one document.';
  const extent = `${counted(words, 'word')} in ${counted(documents, 'document')}`;
  return `${counted(annotators.length, 'annotator')} compared on ${extent}.`;
}
