import type { Category } from '@/lib/model/category';
import { fold } from '@/lib/text/words';
import { isAnonymous } from '../speakers';

const HEADINGS: [Category, RegExp][] = [
  [
    'person',
    /^(?:(?:first|last|full|real|given|family|maiden|middle|nick|sur|fore|participant|speaker|vor|nach|familien)?name|participant|speaker|interview(?:er|ee)|informant|transcri(?:ber|ptor)|(?:pré)?nom|(?:etu|suku)?nimi|имя|фамилия|отчество|фио)$/,
  ],
  [
    'contact',
    /^(?:e?mail(?:address)?|(?:tele)?phone(?:number)?|tel|mobile|address|telefon|adresse|téléphone|puhelin|osoite|sähköposti|телефон|адрес)$/,
  ],
  [
    'date',
    /^(?:dateofbirth|birth(?:date|day)|dob|geburtsdatum|datedenaissance|syntymäaika|датарождения)$/,
  ],
  [
    'place',
    /^(?:placeofbirth|birthplace|hometown|geburtsort|wohnort|lieudenaissance|syntymäpaikka|месторождения)$/,
  ],
];

/** What a value is, where the heading over it or the key before it leaves no doubt. */
export function categoryUnder(heading: string): (value: string) => Category | undefined {
  const key = fold(heading).replace(/\P{L}/gu, '');
  const category = HEADINGS.find(([, pattern]) => pattern.test(key))?.[0];
  return (value) => {
    const saysNothing =
      !/[\p{L}\p{N}]/u.test(value) || /^(?:n\/a|k\.a\.|unknown|none)$/i.test(value);
    return saysNothing || (category === 'person' && isAnonymous(value)) ? undefined : category;
  };
}
