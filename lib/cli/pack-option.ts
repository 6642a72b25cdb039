import { existsSync } from 'node:fs';
import path from 'node:path';
import { PACK_FILES, readPack } from '@/lib/detect/grammar/pack';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { decodeText } from '@/lib/formats/encoding';
import { aboutFile, InputError } from '@/lib/model/errors';
import type { Segment } from '@/lib/model/segment';
import { analysesOf } from '@/lib/system/analyser';
import { readInputFile } from './files';

/** The grammar's settings for a command: the pack in `folder`, and the language's analyser. */
export async function grammarSettings(
  language: string,
  segments: readonly Segment[],
  folder?: string,
): Promise<Pick<DetectSettings, 'pack' | 'analyses'>> {
  const analyses = await analysesOf(language, segments);
  if (!folder) return { analyses };
  const names = Object.values(PACK_FILES);
  if (!names.some((name) => existsSync(path.join(folder, name)))) {
    throw new InputError(`${folder}: A pack is a folder with any of ${names.join(', ')}.`);
  }
  const pack = await readPack(async (name) => {
    const file = path.join(folder, name);
    const bytes = existsSync(file) ? await readInputFile(file) : new Uint8Array();
    return aboutFile(file, () => decodeText(bytes).text);
  });
  return { pack, analyses };
}
