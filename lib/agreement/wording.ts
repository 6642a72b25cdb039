import { counted } from '@/lib/text/plural';
import type { Agreement } from '.';
import type { MaskMeasure } from './media';
import type { GroupMeasure, PairMeasure } from './text';
import type { VerdictMeasure } from './verdicts';

export type MeasureTexts<Name extends string> = Record<Name, { title: string; meaning: string }>;

export const GROUP_MEASURES: MeasureTexts<GroupMeasure> = {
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

export const PAIR_MEASURES: MeasureTexts<PairMeasure> = {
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

const HIDDEN: MeasureTexts<'hiddenAlpha'> = {
  hiddenAlpha: {
    title: 'Hidden or not (α)',
    meaning: 'How far people hid the same words, whatever category they gave them.',
  },
};

const VERDICTS: MeasureTexts<VerdictMeasure> = {
  verdictAgreement: {
    title: 'Same verdict',
    meaning: 'Where two people decided on one place, how often both hid it or both kept it.',
  },
  verdictAlpha: { title: 'Hide or keep (α)', meaning: 'The same, beyond what chance gives.' },
};

const GROUPING: MeasureTexts<'entityB3'> = {
  entityB3: {
    title: 'Entities (B³)',
    meaning: 'Of the mentions that both hid, how far two people took the same ones for one entity.',
  },
};

const REGIONS: MeasureTexts<'timeAlpha'> = {
  timeAlpha: {
    title: 'Hummed time (α)',
    meaning: 'How far people would hum the same stretches of sound.',
  },
};

const WITHHELD: MeasureTexts<'timeAlpha'> = {
  timeAlpha: {
    title: 'Withheld time (α)',
    meaning: 'How far people withheld the same stretches of the recording.',
  },
};

const MASKS: MeasureTexts<MaskMeasure> = {
  maskTime: {
    title: 'Masks in time',
    meaning: 'Of the time that either of two people masked, the share that both did.',
  },
  maskArea: {
    title: 'Masks in space',
    meaning: 'While both mask, the share of what either covers that both cover.',
  },
  maskVolume: {
    title: 'Masks in both',
    meaning: 'The same share, over all the time that either masks.',
  },
};

export const BASIS_WORDING: MeasureTexts<Agreement['basis']> = {
  alone: {
    title: 'Independent work',
    meaning:
      'The annotators saw neither each other’s decisions nor any proposals. Their work is taken as it stood when they finished.',
  },
  proposals: {
    title: 'Work from the same proposals',
    meaning:
      'The annotators did not see each other’s decisions, but started from the same proposals. That raises agreement, and what the proposals miss they tend to miss together. Their work is taken as it stood when they finished.',
  },
  together: {
    title: 'Work done together',
    meaning:
      'The annotators could see each other’s decisions. They may have copied them, or let them stand without a mark of their own, so these figures do not show how reliable the annotation is.',
  },
  unknown: {
    title: 'Agreement',
    meaning:
      'Nobody has stated that the annotators worked apart and without shared proposals. If they did not, these figures do not show how reliable the annotation is.',
  },
};

const RECOGNISERS: Record<string, string> = {
  list: 'List of names',
  fields: 'The file’s own fields',
  patterns: 'Patterns',
  grammar: 'Rules',
  signs: 'Sign conventions',
  'word-lists': 'Word lists',
  model: 'Model',
  'hidden-names': 'Names in hidden text',
  repeats: 'Repeats',
};

export function recogniserTitle(id: string): string {
  return RECOGNISERS[id] ?? id;
}

export function namesOf<Name extends string>(measures: MeasureTexts<Name>): Name[] {
  return Object.keys(measures) as Name[];
}

export const FURTHER_MEASURES = {
  hidden: HIDDEN,
  verdicts: VERDICTS,
  grouping: GROUPING,
  regions: REGIONS,
  withheld: WITHHELD,
  masks: MASKS,
};

/** A figure to three decimal places. Only full agreement reads as 1.000. */
export function formatFigure(value: number): string {
  return (value < 1 ? Math.min(value, 0.999) : value).toFixed(3).replace('-', '−');
}

/** A sentence on what was compared. */
export function scopeOf({ annotators, documents, words }: Agreement): string {
  if (documents === 0)
    return 'There is nothing to compare. Have two people finish the same document.';
  const extent = `${counted(words, 'word')} in ${counted(documents, 'document')}`;
  return `${counted(annotators.length, 'annotator')} compared on ${extent}.`;
}

/** A sentence on the names that everybody missed. */
export function unseenOf({ unseen }: Agreement): string {
  const { missedByAll, reasons, found, foundByOne } = unseen;
  if (missedByAll === null) return `There is no estimate. ${reasons.missedByAll}`;
  const seen = `The annotators found ${counted(found, 'name')}. Of these, ${counted(foundByOne, 'was', 'were')} found by just one of them.`;
  const bound = Math.floor(missedByAll);
  const estimate =
    bound > 0
      ? `By that overlap, all of them missed at least about ${counted(bound, 'further name')}.`
      : 'That overlap gives a lower bound of less than one missed name, which does not show that none was missed.';
  return `${seen} ${estimate} It is a lower bound, since a name that is hard to see is hard for everybody.`;
}
