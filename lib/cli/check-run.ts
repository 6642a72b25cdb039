import fs from 'node:fs/promises';
import path from 'node:path';
import { readChangeRows } from '@/lib/keyfile/read';
import { CORRECTED } from '@/lib/keyfile/rows';
import { CATEGORIES } from '@/lib/model/category';
import type { Name } from '@/lib/model/entity';
import { InputError } from '@/lib/model/errors';
import { LANGUAGE_TAG } from '@/lib/model/language';
import { WITHHELD_TEXT } from '@/lib/model/plan';
import { createNameSearch } from '@/lib/release/check/name-search';
import {
  describeLeak,
  inspectFile,
  leaksAmong,
  type Sighting,
  type TextReport,
} from '@/lib/release/check/text';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { counted } from '@/lib/text/plural';
import { readInputFile } from './files';

export interface CheckOptions {
  keyfile: string;
  lang: string;
  encoding?: string;
  json?: boolean;
}

async function namesIn(keyfile: string, encoding?: string): Promise<Name[]> {
  const rows = await readChangeRows(keyfile, await readInputFile(keyfile), { encoding });
  const isSottos = rows.every(({ kind, tier }) => kind !== undefined && tier !== undefined);
  const names = rows.flatMap(({ original = '', category = '', kind, replacement }) => {
    // A passage that was withheld or corrected is no name.
    if (!original.trim() || replacement === WITHHELD_TEXT || kind === CORRECTED) return [];
    const known = CATEGORIES.find((each) => each === category.trim().toLowerCase());
    // In Sotto's keyfile an unknown category is one that the project defined. In any other table it
    // may stand for people, so it is searched for as a person's name.
    const isOwn = category.trim() !== '' && isSottos;
    return { name: original, category: known ?? (isOwn ? 'other' : 'person') };
  });
  if (names.length === 0)
    throw new InputError(`${keyfile}: It lists no original, so there is nothing to look for.`);
  return names;
}

/** Each file with the name that it would be passed on under: its path from the folder that was named. */
async function filesIn(given: string): Promise<{ file: string; name: string }[]> {
  const stats = await fs.stat(given).catch(() => undefined);
  if (!stats) throw new InputError(`${given}: There is no such file or folder.`);
  if (!stats.isDirectory()) return [{ file: given, name: path.basename(given) }];
  const files = [];
  for (const name of (await fs.readdir(given, { recursive: true })).sort()) {
    const file = path.join(given, name);
    if ((await fs.stat(file)).isFile()) files.push({ file, name });
  }
  if (files.length === 0) throw new InputError(`${given}: There is no file in this folder.`);
  return files;
}

export async function runCheck(
  paths: string[],
  { keyfile, lang, encoding, json }: CheckOptions,
): Promise<void> {
  if (!LANGUAGE_TAG.test(lang))
    throw new InputError(`--lang: "${lang}" is no language tag such as en.`);
  const search = await createNameSearch(await namesIn(keyfile, encoding), lang, loadAssetFromDisk);
  const files = (await Promise.all(paths.map(filesIn))).flat();
  const leaks: Sighting[] = [];
  const unchecked: TextReport['opaque'] = [];
  for (const { file, name } of files) {
    const { sightings, opaque } = await inspectFile(name, file, search);
    leaks.push(...leaksAmong(sightings));
    unchecked.push(...opaque);
  }

  if (json) console.log(JSON.stringify({ files: files.length, leaks, unchecked }));
  else {
    for (const leak of leaks) console.log(describeLeak(leak));
    for (const { path: place, why } of unchecked)
      console.log(`Look at ${place.join(' › ')} yourself. ${why}`);
  }
  const checked = counted(files.length, 'file');
  if (leaks.length + unchecked.length > 0) {
    throw new InputError(
      `${paths.join(', ')}: ${counted(leaks.length, 'leak')} and ${counted(unchecked.length, 'part')} that cannot be searched, in ${checked}.`,
    );
  }
  if (!json)
    console.log(`No hidden name was found in ${checked}. Sound and pictures were not examined.`);
}
