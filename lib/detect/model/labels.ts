import type { BuiltInCategory } from '@/lib/model/category';

/** What models call things. The first that fits decides, and anything else is `other`. */
const CATEGORIES: [RegExp, BuiltInCategory][] = [
  [/mail|phone|^tel|fax|url|street|address|building|zip|postcode|username|^ip/, 'contact'],
  [/^(org|comp|corp|hosp|group)/, 'organisation'],
  [/^(loc|gpe|fac|geo)|city|country|county|state|place/, 'place'],
  [/^(pers?|person|patient|staff|doctor)$|name/, 'person'],
  [/date|^dob|birth|^time/, 'date'],
  [/^age/, 'age'],
  [/^id|id$|num|code|ssn|iban|passport|licen[cs]e/, 'identifier'],
  [/job|occupation|profession/, 'occupation'],
  [/disease|diagnos|health/, 'health'],
];
/** Plain numbers identify nobody. */
const IGNORED = /^(o|cardinal|ordinal|percent|quantity|label_0)$/;

export interface ModelLabel {
  category: BuiltInCategory;
  /** Whether it says that a new name starts here. */
  begins: boolean;
}

/** What a label such as `B-PER` means, or nothing for one that marks no mention. */
export function readLabel(label: string): ModelLabel | undefined {
  const [, position = '', name = ''] = /^(?:([bieslu])[-_])?(.*)$/s.exec(label.toLowerCase())!;
  if (IGNORED.test(name)) return undefined;
  const category = CATEGORIES.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
  return { category, begins: /[bsu]/.test(position) };
}
