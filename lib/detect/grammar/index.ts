import type { LoadAsset } from '@/lib/model/assets';
import { fold } from '@/lib/text/words';
import { loadLexicon } from '../lexicon';
import { TAG } from '../lexicon/tags';
import type { RecogniserFactory } from '../recogniser';
import { findingsOf, type Sources, tagWords } from './findings';
import { compilePack, EMPTY_PACK, shippedPack } from './pack';

/** A shorter stem is on some list of names by chance. */
const MIN_STEM_LENGTH = 4;
const READINGS = [
  [TAG.given, 'Sem/Ant'],
  [TAG.surname, 'Sem/Sur'],
  [TAG.patronymic, 'Sem/Patr'],
  [TAG.town, 'Sem/Plc'],
  [TAG.city, 'Sem/Plc'],
] as const;

/** Looks stems up in the word lists of the language, or of the one it falls back on. */
export async function listLookUp(
  language: string,
  loadAsset: LoadAsset,
): Promise<Sources['lookUp']> {
  const lists = await loadLexicon(language, loadAsset);
  return (stem) => {
    const { own } = lists.entryOf(fold(stem));
    if (stem.length < MIN_STEM_LENGTH || own.includes(TAG.common)) return [];
    return READINGS.flatMap(([listed, tag]) => (own.includes(listed) ? tag : []));
  };
}

/** The project's own Constraint Grammar, or else the one that Sotto has for its language. */
export const grammarRecogniser: RecogniserFactory = async (settings, loadAsset) => {
  const { language, analyses, analyserError } = settings;
  const source = settings.pack ?? (await shippedPack(language, loadAsset));
  if (!source && !analyses && !analyserError) return undefined;
  const pack = compilePack(source ?? EMPTY_PACK);
  const sources = { analyses: new Map(analyses), lookUp: await listLookUp(language, loadAsset) };
  return {
    id: 'grammar',
    notices: analyserError ? [analyserError] : [],
    recognise: (segments) => tagWords(segments, pack, sources).flatMap(findingsOf),
  };
};
