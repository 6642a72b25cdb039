import {
  type Agreement,
  type Fitted,
  type Language,
  leadFor,
  type Phrase,
  plainText,
  type Slot,
  wordsBefore,
} from '../grammar';

const DIRECTIONS = { n: 'north', e: 'east', s: 'south', w: 'west', c: 'centre' };
const TAKES_THE = /^(?:United|Netherlands|Philippines|Bahamas|Gambia|Maldives)|Republic$|Islands$/;
const ARTICLE = wordsBefore('an?|the');
const INDEFINITE = wordsBefore('an?');
const DETERMINER = wordsBefore(String.raw`my|your|his|her|our|their|its|this|\p{L}+['’]s`);
const BEFORE_DATE = wordsBefore(
  '(in|on|since|until|till|from|to|by|of|before|after|during|around|about|between|and)(?: the)?(?: year)?',
);
const POSSESSIVE = /['’]s$|(?<=s)['’]$/i;

function indefiniteFor(text: string): string {
  // A letter is spoken by its name: an F, but a U.
  if (/^\p{Lu}+(?!\p{L})/u.test(text)) return /^[AEFHILMNORSX]/.test(text) ? 'an' : 'a';
  return /^(?!uni|use|eu|one)[aeiou]|^hour|^1[18](?!\d)|^8/i.test(text) ? 'an' : 'a';
}

function withArticle(phrase: Phrase, { before }: Slot): Fitted {
  const text = plainText(phrase);
  const ownArticle = phrase.kind === 'text' && /^(?:an?|the|my|his|her|our|their) /i.test(text);
  if (phrase.article === 'indefinite' || ownArticle) {
    if (DETERMINER.test(before)) return { text: text.replace(/^(?:an?|the) /i, '') };
    const whole = ownArticle ? text : `${indefiniteFor(text)} ${text}`;
    return { text: whole, lead: leadFor(ARTICLE.exec(before), '') };
  }
  // Left as it was, “an” would tell that the name begins with a vowel.
  const article = INDEFINITE.exec(before);
  return article ? { text, lead: leadFor(article, `${indefiniteFor(text)} `) } : { text };
}

function withPreposition(text: string, { before }: Slot): Fitted {
  const found = BEFORE_DATE.exec(before);
  if (!found) return { text };
  return { text, lead: leadFor(found, `${found[1]!.replace(/^on$/i, 'in')} the `) };
}

/** The possessive, whether the mention takes it in or not. It also serves for translations. */
export function possessiveFor(
  text: string,
  { before, original, after }: Slot,
): Agreement | undefined {
  const inside = POSSESSIVE.exec(original)?.[0];
  const isQuoted = /(?:^|\s)['‘][^'’]*$/.test(before);
  const bare = !isQuoted && /s$/i.test(original) && /^['’](?=\s+\p{L})/u.exec(after)?.[0];
  const mark = inside ?? bare;
  if (!mark) return undefined;
  const isPlural = /(?:^| )\p{Ll}+s$/u.test(text);
  return { drop: inside ? 0 : 1, text: mark[0] + (isPlural ? '' : 's') };
}

export const english: Language = {
  wording: {
    categories: {
      person: 'person',
      place: 'place',
      organisation: 'company',
      date: 'date',
      age: 'age',
      identifier: 'number',
      contact: 'address',
      occupation: 'job',
      family: 'relative',
      health: 'health condition',
      other: 'detail',
    },
    places: {
      village: 'village',
      smallTown: 'small town',
      town: 'town',
      city: 'city',
      largeCity: 'large city',
      region: 'region',
      country: 'country',
      unknown: 'place',
    },
    organisations: {
      university: 'university',
      school: 'school',
      kindergarten: 'nursery',
      hospital: 'hospital',
      bank: 'bank',
      court: 'court',
      authority: 'public authority',
      association: 'association',
      company: 'company',
      unknown: 'organisation',
    },
    kin: {
      grandparent: ['grandparent', 'grandparents'],
      grandchild: ['grandchild', 'grandchildren'],
      sibling: ['sibling', 'siblings'],
      parent: ['parent', 'parents'],
      child: ['child', 'children'],
      partner: ['partner', 'partners'],
      relative: ['relative', 'relatives'],
    },
    children: {
      baby: 'baby',
      toddler: 'toddler',
      preschool: 'preschool',
      school: 'school age',
      adolescent: 'adolescent',
    },
    someTime: 'some time',
    position({ name }, direction) {
      const country = TAKES_THE.test(name) ? `the ${name}` : name;
      return direction ? `in the ${DIRECTIONS[direction]} of ${country}` : `in ${country}`;
    },
    period: (decade, part) => ({ head: `${part}${part === 'mid' ? '-' : ' '}${decade}s` }),
  },

  fit(phrase, slot) {
    if (phrase.kind === 'period') return withPreposition(plainText(phrase), slot);
    const fitted = withArticle(phrase, slot);
    return { ...fitted, trail: possessiveFor(fitted.text, slot) };
  },

  tagsOf: () => [],
};
