// What one document gives to the project's index of hidden names.
import type { LoadAsset } from '@/lib/detect/recogniser';
import { teamNamesIn } from '@/lib/detect/team';
import type { DocumentNames } from '@/lib/model/hidden-names';
import type { DecidedDocument } from '@/lib/plan';
import { standingDecisions } from '@/lib/plan/standing';
import { loadInventedForms } from '@/lib/pseudonyms/strategies/invented';
import { foldedWords } from '@/lib/text/words';

/** Raise it when an entry would come out otherwise, and every stored one is made again. */
export const ENTRY_VERSION = 1;

export async function indexEntryOf(
  { content, layers, rulings }: DecidedDocument,
  _language: string,
  loadAsset: LoadAsset,
): Promise<DocumentNames> {
  const forms = await loadInventedForms(loadAsset);
  const words = new Set(content.segments.flatMap(({ text }) => foldedWords(text)));
  const { hidden, kept } = teamNamesIn('', content, standingDecisions(layers, rulings));
  const by = layers.map(({ ownerId }) => ownerId);
  return {
    hidden: hidden.map(({ name, category }) => ({ name, category, by })),
    kept,
    takenWords: [...words].filter((word) => forms.has(word)),
  };
}
