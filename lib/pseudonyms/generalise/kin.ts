import { nounOf, type Slot, type Wording } from '@/lib/languages/grammar';
import { keysIn, morphologyOf } from '@/lib/text/keys';
import type { Choice } from '../strategies/strategy';

/** Dictionary forms in all the languages. The first kind that has a word of the mention decides. */
const WORDS = {
  relative: `law uncle aunt auntie niece nephew cousin onkel tante nichte neffe cousine schwager schwägerin
    schwiegermutter schwiegervater oncle nièce neveu beau belle täti setä eno serkku anoppi appi дядя тетя
    племянник племянница теща свекровь двоюродный двоюродная`,
  grandparent: `grandmother grandfather grandma grandpa granny grandad grandparent grossmutter grossvater oma
    opa grosseltern mamie papi grandmère grandpère isoäiti isoisä mummo mummi ukki vaari бабушка дедушка дед`,
  grandchild: `grandson granddaughter grandchild grandchildren enkel enkelin petitfils petitefille
    lapsenlapsi внук внучка`,
  sibling: `brother sister sibling twin stepbrother stepsister bruder brüder schwester geschwister halbbruder
    halbschwester frère sœur soeur veli sisko sisar isoveli pikkuveli isosisko pikkusisko брат сестра братья сестры`,
  parent: `mother father mum mom dad parent stepmother stepfather mutter vater mama papa eltern stiefvater
    stiefmutter mère père maman äiti isä мать мама отец папа мачеха отчим`,
  child: `son daughter child children stepson stepdaughter sohn söhne tochter töchter kind fils fille enfant poika
    tytär lapsi сын дочь дочка ребенок`,
  partner: `wife husband spouse partner girlfriend boyfriend fiancé fiancée frau mann ehefrau ehemann freund
    freundin partnerin femme mari époux épouse compagne compagnon copain copine vaimo mies aviomies puoliso
    жена муж супруг супруга`,
};
export type KinKind = keyof typeof WORDS;

const KINDS = Object.entries(WORDS).map(([kind, words]) => ({
  kind: kind as KinKind,
  words: new Set(words.split(/\s+/)),
}));
const PLURAL = /(?:(?<!fil)s|ren|brüder|söhne|töchter|[ae]rn|innen|братья)$/;

/** Kin lose their gender and their order of birth: *my elder sister* becomes *my sibling*. */
export function describeKin({ original }: Slot, wording: Wording, language: string): Choice {
  const { basesOf } = morphologyOf(language);
  const keys = keysIn(original.replace(/['’]s?$/, '').replace(/(grand|petite?)s?-/i, '$1'));
  const bases = keys.flatMap((key) => [...basesOf(key), key.replace(/[sn]$/, '')]);
  const kind = KINDS.find(({ words }) => bases.some((base) => words.has(base)))?.kind;
  // A word that is as broad as its kind still has to go.
  const isSame =
    kind &&
    wording.kin[kind].some(
      (noun) => keysIn(noun).at(-1) === keys.at(-1) && keysIn(noun).length < 3,
    );
  const [singular, plural] = wording.kin[kind && !isSame ? kind : 'relative'];
  const isPlural = kind && language !== 'fi' && PLURAL.test(keys.at(-1) ?? '');
  if (isPlural) return { phrase: { kind: 'fixed', head: plural } };
  return { phrase: nounOf(singular, { animate: true }) };
}
