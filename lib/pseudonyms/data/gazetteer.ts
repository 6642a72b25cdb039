import anyAscii from 'any-ascii';
import { tableOf } from '@/lib/detect/lexicon/table';
import { languageFor, morphologyOf } from '@/lib/languages';
import { type Direction, PLACE_KINDS, type PlaceKind } from '@/lib/languages/wording';
import type { LoadAsset } from '@/lib/model/assets';
import { loadOnce } from '@/lib/model/load-once';
import { memoised } from '@/lib/model/memoised';
import { isCyrillic, keysIn } from '@/lib/text/keys';
import { skeletonOf } from '@/lib/text/resemblance';
import { loadBytes, loadJson, placesFile, WORLD_PLACES } from './files';

/** `kind`, `within` and `direction` are as much as can be said without singling the place out. */
export interface GazetteerPlace {
  kind: PlaceKind;
  country: string;
  within: boolean;
  direction?: Direction;
  population: number;
}

export interface PlacesFile {
  /** By ISO code, as the language calls them. */
  countries: Record<string, string>;
  /** Where the language is spoken. */
  home: string[];
  /** The language's own names for places, such as *München*. */
  places: Record<string, string>;
  /** A regular expression for the keys of nationalities and languages. */
  nationalities: string;
}

export interface Gazetteer {
  countries: PlacesFile['countries'];
  home: PlacesFile['home'];
  /** The places that a name in any of its forms may mean, the likeliest first. */
  find(name: string): GazetteerPlace[];
  isNationality(text: string): boolean;
}

/** A place where the language is spoken is meant, unless another is this many times larger. */
const HOME_ADVANTAGE = 20;
/** The least share of a region's people that live in the town that it is named after. */
const SEAT_SHARE = 0.01;
const MAX_WORDS = 5;
const MAX_FORMS = 200;

export function placeKey(keys: readonly string[]): string {
  return keys.map((key) => (isCyrillic(key) ? key : anyAscii(key).toLowerCase())).join(' ');
}

/** Finds a place whose Cyrillic name is not listed by the sound of its Latin one. */
export function soundKey(key: string): string {
  return `~${skeletonOf(key)}`;
}

/** `DE1w12700` is a small town in the west of Germany. `-` is no direction, and `!` no country. */
export function encodePlace({
  country,
  kind,
  within,
  direction,
  population,
}: GazetteerPlace): string {
  return country + PLACE_KINDS.indexOf(kind) + (within ? (direction ?? '-') : '!') + population;
}

function decodePlace(code: string): GazetteerPlace {
  return {
    country: code.slice(0, 2),
    kind: PLACE_KINDS[Number(code[2])]!,
    within: code[3] !== '!',
    direction: /[a-z]/.test(code[3]!) ? (code[3] as Direction) : undefined,
    population: Number(code.slice(4)),
  };
}

export async function loadGazetteer(tag: string, loadAsset: LoadAsset): Promise<Gazetteer> {
  const { basesOf } = morphologyOf(tag);
  const file = placesFile(languageFor(tag).nameLists);
  const [world, own] = await Promise.all([
    loadOnce(loadAsset, WORLD_PLACES, () => loadBytes(WORLD_PLACES, loadAsset).then(tableOf)),
    loadOnce(loadAsset, file, () => loadJson<PlacesFile>(file, loadAsset)),
  ]);
  const nationality = new RegExp(`^(?:${own.nationalities})$`, 'u');
  const weightOf = ({ country, population, kind }: GazetteerPlace): number =>
    kind === 'country'
      ? Number.MAX_SAFE_INTEGER
      : population * (own.home.includes(country) ? HOME_ADVANTAGE : 1);

  function lookUp(key: string): GazetteerPlace[] {
    const codes = `${Object.hasOwn(own.places, key) ? own.places[key] : ''} ${world(key)}`;
    const places = [...new Set(codes.split(' '))].filter(Boolean).map(decodePlace);
    // A town gives its name to the region around it, and the smaller of the two is the safer guess.
    const towns = places.filter(({ kind }) => kind !== 'region');
    const isSeatOf = (region: GazetteerPlace, town: GazetteerPlace): boolean =>
      town.country === region.country && town.population >= region.population * SEAT_SHARE;
    return places.filter(
      (place) => towns.includes(place) || !towns.some((town) => isSeatOf(place, town)),
    );
  }

  function find(name: string): GazetteerPlace[] {
    const words = keysIn(name.replace(/['’]s$/, '').replace(/^the\s+/i, ''));
    if (words.length === 0 || words.length > MAX_WORDS) return [];
    const keys = words
      .reduce<string[][]>(
        (forms, word) =>
          forms.flatMap((form) => basesOf(word).map((base) => [...form, base])).slice(0, MAX_FORMS),
        [[]],
      )
      .map(placeKey);
    for (const tried of [keys, keys.filter(isCyrillic).map(soundKey)]) {
      const [asWritten = [], ...inflected] = tried.map(lookUp);
      // Almost any word is some village abroad. So unless the name as written is a place at home,
      // its base forms are tried too.
      const isSure = asWritten.some(({ country }) => own.home.includes(country));
      const places = isSure ? asWritten : [...asWritten, ...inflected.flat()];
      if (places.length > 0) return places.sort((a, b) => weightOf(b) - weightOf(a));
    }
    return [];
  }

  return {
    countries: own.countries,
    home: own.home,
    find: memoised(find),
    isNationality: memoised((text) => {
      const keys = keysIn(text);
      return keys.length > 0 && keys.every((key) => basesOf(key).some((b) => nationality.test(b)));
    }),
  };
}
