import { nounOf } from '@/lib/languages/wording';
import type { BuiltInCategory } from '@/lib/model/category';
import { loadGazetteer } from '../data/gazetteer';
import { describeAge } from '../generalise/ages';
import { describeDate } from '../generalise/dates';
import { describeKin } from '../generalise/kin';
import { describeOrganisation } from '../generalise/organisations';
import { describePlace } from '../generalise/places';
import { numbered } from './numbered';
import type { Choice, StrategyFactory, HiddenMention } from './strategy';

/** Says the same in broader words: *a small town*, *early 2000s*, *a university*. */
export const generalised: StrategyFactory = async ({ tag, language, loadAsset }) => {
  const { wording } = language;
  const gazetteer = await loadGazetteer(tag, loadAsset);

  function describe(mention: HiddenMention): Choice | undefined {
    const { category } = mention.label;
    if (category === 'place') return describePlace(mention, wording, gazetteer);
    if (category === 'date') return describeDate(mention.slot, language);
    if (category === 'age') return describeAge(mention.slot, language);
    if (category === 'organisation') return describeOrganisation(mention, language);
    if (category === 'family') return describeKin(mention.slot, language);
    if (!Object.hasOwn(wording.categories, category)) return undefined;
    const noun = wording.categories[category as BuiltInCategory];
    return { phrase: nounOf(noun, { article: 'indefinite' }) };
  }

  return (mention) => {
    // Two ids or file names that got the same description could no longer be told apart.
    if (mention.segment.hidden) return undefined;
    const choice = describe(mention);
    if (choice) return { ...choice, isReformulated: true };
    return { ...numbered(mention), doubt: 'Sotto found no broader words for this.' };
  };
};
