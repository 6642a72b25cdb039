import { z } from 'zod';
import { languageFor } from '@/lib/languages';
import type { LoadAsset } from '@/lib/model/assets';
import { InputError } from '@/lib/model/errors';
import type { ConstraintGrammar } from './grammar';
import { type PackLexicon, parseLexicon, parseSuffixes } from './lexicon';
import { parseGrammar } from './parse';

/** What a linguist writes for a language: four texts. */
export const packSchema = z.object({
  rules: z.string(),
  lexicon: z.string(),
  suffixes: z.string(),
  examples: z.string(),
});
export type Pack = z.infer<typeof packSchema>;

export const EMPTY_PACK: Pack = { rules: '', lexicon: '', suffixes: '', examples: '' };

export const PACK_FILES: Record<keyof Pack, string> = {
  rules: 'rules.cg3',
  lexicon: 'lexicon.txt',
  suffixes: 'suffixes.txt',
  examples: 'examples.txt',
};

/** Reads each of a pack's files by its name. */
export async function readPack(read: (fileName: string) => Promise<string>): Promise<Pack> {
  const parts = Object.entries(PACK_FILES).map(async ([part, file]) => [part, await read(file)]);
  return Object.fromEntries(await Promise.all(parts)) as Pack;
}

export async function shippedPack(
  language: string,
  loadAsset: LoadAsset,
): Promise<Pack | undefined> {
  const folder = languageFor(language).rulePack;
  if (!folder) return undefined;
  return readPack(async (file) =>
    new TextDecoder().decode(await loadAsset(`packs/${folder}/${file}`)),
  );
}

/** Runs `parse` on one part, and says in an error which part it was. */
export function inPart<T>(pack: Pack, part: keyof Pack, parse: (source: string) => T): T {
  try {
    return parse(pack[part]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${PACK_FILES[part]}: ${error.message}`);
  }
}

export interface CompiledPack {
  grammar: ConstraintGrammar;
  lexicon: PackLexicon;
}

export function compilePack(pack: Pack): CompiledPack {
  const suffixes = inPart(pack, 'suffixes', parseSuffixes);
  return {
    grammar: inPart(pack, 'rules', parseGrammar),
    lexicon: inPart(pack, 'lexicon', (source) => parseLexicon(source, suffixes)),
  };
}
