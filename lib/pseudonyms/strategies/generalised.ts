import type { BuiltInCategory } from '@/lib/model/category';
import { loadGazetteer } from '../data/gazetteer';
import { describeAge } from '../generalise/ages';
import { describeDate } from '../generalise/dates';
import { describeKin } from '../generalise/kin';
import { describeOrganisation } from '../generalise/organisations';
import { describePlace } from '../generalise/places';
import { listLanguage } from '@/lib/languages';
import { nounOf } from '@/lib/languages/grammar';
import { morphologyOf } from '@/lib/text/keys';
import { numbered } from './numbered';
import type { Choice, StrategyFactory, Subject } from './strategy';

/** Says the same in broader words: *a small town*, *early 2000s*, *a university*. */
export const generalised: StrategyFactory = async ({ tag, language: { wording }, loadAsset }) => {
  const language = listLanguage(tag);
  const gazetteer = await loadGazetteer(language, morphologyOf(tag), loadAsset);

  function describe(subject: Subject): Choice | undefined {
    const { category } = subject.label;
    if (category === 'place') return describePlace(subject, wording, gazetteer);
    if (category === 'date') return describeDate(subject.slot, wording, language);
    if (category === 'age') return describeAge(subject.slot, wording, language);
    if (category === 'organisation') return describeOrganisation(subject, wording);
    if (category === 'family') return describeKin(subject.slot, wording, language);
    if (!Object.hasOwn(wording.categories, category)) return undefined;
    const noun = wording.categories[category as BuiltInCategory];
    return { phrase: nounOf(noun, { article: 'indefinite' }) };
  }

  return (subject) => {
    // Two ids or file names that got the same description could no longer be told apart.
    if (subject.segment.hidden) return undefined;
    const choice = describe(subject);
    if (choice) return { ...choice, isReformulated: true };
    return { ...numbered(subject), doubt: 'Sotto found no broader words for this.' };
  };
};
