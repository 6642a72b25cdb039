import type { Phrase } from '@/lib/languages/grammar';
import { nounOf, type Wording } from '@/lib/languages/wording';
import { memoisedFor } from '@/lib/model/memoised';
import type { Gazetteer, GazetteerPlace } from '../data/gazetteer';
import type { Choice, HiddenMention } from '../strategies/strategy';

/** A namesake counts as a rival if it has at least this share of the inhabitants. */
const RIVAL_SHARE = 0.2;

/** For a gazetteer, the codes of the countries that some names stand for. */
const countriesAmong = memoisedFor((find: Gazetteer['find']) =>
  memoisedFor((names: readonly string[]) => {
    const places = names.flatMap((name) => find(name).slice(0, 1));
    return new Set(places.filter(({ kind }) => kind === 'country').map(({ country }) => country));
  }),
);

/** A place becomes its size and its position in its country. */
export function describePlace(
  { entity, slot, hiddenPlaces }: HiddenMention,
  wording: Wording,
  { find, countries, home }: Gazetteer,
): Choice {
  const [place, rival] = [entity.name, slot.original].map(find).find(({ length }) => length) ?? [];
  const nounFor = (kind: keyof Wording['places']): Phrase =>
    nounOf(wording.places[kind], { article: 'indefinite' });
  if (!place) {
    return {
      phrase: nounFor('unknown'),
      doubt: 'Sotto does not know this place. Type a description.',
    };
  }

  const isHidden = countriesAmong(find)(hiddenPlaces).has(place.country);
  const name = countries[place.country];
  const position =
    place.within &&
    name &&
    !isHidden &&
    wording.position({ code: place.country, name }, place.direction);
  const differs = (other: GazetteerPlace): boolean =>
    other.population >= place.population * RIVAL_SHARE &&
    (other.country !== place.country || other.kind !== place.kind);
  // A river or a street is easily taken for a small place on the other side of the world.
  const isFarFetched =
    ['village', 'smallTown'].includes(place.kind) && !home.includes(place.country);
  const isUnsure = isFarFetched || (place.kind !== 'country' && rival && differs(rival));
  return {
    phrase: { ...nounFor(place.kind), tail: position ? ` ${position}` : undefined },
    doubt: isUnsure
      ? 'The name may mean another place. Check that the right one is described.'
      : undefined,
  };
}
