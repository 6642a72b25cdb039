import type { Language } from '../language';
import { russian } from '../russian';
import { endings } from './endings';
import { grammar } from './grammar';

/**
 * Komi speakers mostly have Russian names, and use Russian for dates and offices. So the lists,
 * patterns and descriptions are the Russian ones.
 */
export const komi: Language = {
  ...russian,
  tag: 'kpv',
  otherTags: ['kv', 'kom'],
  name: 'Zyrian Komi',
  rulePack: 'kpv',
  isInModel: false,
  endings,
  grammar,
  reviewWords: undefined,
};

/** Permyak is read with the same endings. The rule pack's words are Zyrian. */
export const permyak: Language = {
  ...komi,
  tag: 'koi',
  otherTags: [],
  name: undefined,
  rulePack: undefined,
};
