import type { RecogniserFactory } from '../recogniser';
import { findingsOf, tagWords } from './findings';
import { compilePack, EMPTY_PACK, shippedPack } from './pack';

/** The project's own Constraint Grammar, or else the one that Sotto has for its language. */
export const grammarRecogniser: RecogniserFactory = async (settings, loadAsset) => {
  const { language, analyses, analyserError } = settings;
  const source =
    settings.pack ??
    (await shippedPack(language, loadAsset)) ??
    (analyses || analyserError ? EMPTY_PACK : undefined);
  if (!source) return undefined;
  const pack = compilePack(source);
  const sources = { analyses: new Map(analyses) };
  return {
    id: 'grammar',
    notices: analyserError ? [analyserError] : [],
    recognise: (segments) => tagWords(segments, pack, sources).flatMap(findingsOf),
  };
};
