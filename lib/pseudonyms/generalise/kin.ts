import { anyCue, cueWords, type Language, morphologyOf } from '@/lib/languages';
import type { Slot } from '@/lib/languages/grammar';
import { KIN_KINDS, nounOf } from '@/lib/languages/wording';
import { memoisedFor } from '@/lib/model/memoised';
import { keysIn } from '@/lib/text/keys';
import type { Choice } from '../strategies/strategy';

const cuesIn = memoisedFor((language: Language) => ({
  kinds: KIN_KINDS.map((kind) => ({
    kind,
    words: new Set(cueWords(language, ({ kin }) => kin?.[kind])),
  })),
  pluralEnd: new RegExp(`${anyCue(language, ({ kinPlural }) => kinPlural)}$`, 'u'),
  prefix: new RegExp(`(${anyCue(language, ({ kinPrefix }) => kinPrefix)})s?-`, 'iu'),
}));

/** Kin lose their gender and their order of birth: *my elder sister* becomes *my sibling*. */
export function describeKin({ original }: Slot, language: Language): Choice {
  const { kinds, pluralEnd, prefix } = cuesIn(language);
  const { basesOf } = morphologyOf(language.tag);
  const { kin } = language.wording;
  const keys = keysIn(original.replace(/['’]s?$/, '').replace(prefix, '$1'));
  const bases = keys.flatMap((key) => [...basesOf(key), key.replace(/[sn]$/, '')]);
  const kind = kinds.find(({ words }) => bases.some((base) => words.has(base)))?.kind;
  // A mention that already says *sibling* must not come out as it went in, so it becomes *relative*.
  const isSame =
    kind &&
    kin[kind].some((noun = '') => keysIn(noun).at(-1) === keys.at(-1) && keysIn(noun).length < 3);
  const [singular, plural] = kin[kind && !isSame ? kind : 'relative'];
  if (kind && plural && pluralEnd.test(keys.at(-1) ?? ''))
    return { phrase: { kind: 'fixed', head: plural } };
  return { phrase: nounOf(singular, { animate: true }) };
}
