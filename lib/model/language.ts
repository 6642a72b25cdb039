/** The languages offered for a new project. Any other language tag is accepted too. */
export const LANGUAGES: readonly { tag: string; name: string }[] = [
  { tag: 'en', name: 'English' },
  { tag: 'de', name: 'German' },
  { tag: 'fr', name: 'French' },
  { tag: 'fi', name: 'Finnish' },
  { tag: 'ru', name: 'Russian' },
  { tag: 'kpv', name: 'Zyrian Komi' },
  { tag: 'und', name: 'Another language' },
];

export const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i;

export function languageName(tag: string): string {
  return LANGUAGES.find((language) => language.tag === tag)?.name ?? tag;
}
