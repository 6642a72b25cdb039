import { existsSync } from 'node:fs';
import path from 'node:path';
import { extensionOf } from '@/lib/formats';
import type { ReadOptions } from '@/lib/formats/format';
import { readNameList } from '@/lib/formats/name-list';
import { readScheme } from '@/lib/formats/scheme-file';
import type { Rows } from '@/lib/formats/tables/write';
import { changeRows, keyfileRows, rowByRow } from '@/lib/keyfile/rows';
import { aboutFile, InputError } from '@/lib/model/errors';
import type { ListedName } from '@/lib/model/mention';
import type { Scheme } from '@/lib/model/scheme';
import * as fileNames from '@/lib/pseudonyms/file-names';
import { SCHEMES } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { OWNER_ONLY, type TableFormat, writeTable } from '@/lib/system/table-file';
import { counted } from '@/lib/text/plural';
import { planSources, renderSource } from '@/lib/unattended/pseudonymise';
import { noticesOn, unfoundNotice } from '@/lib/unattended/report';
import { type Source, sourceOf } from '@/lib/unattended/source';
import { checkInputFile, isFolder, readInputFile, writeOutputs, type OutputFile } from './files';
import { checkLanguage } from './language-option';
import { hummedRecording, mediaNamed } from './pseudonymise-media';

export interface PseudonymiseOptions extends ReadOptions {
  out: string;
  media?: string;
  lang?: string;
  scheme: string;
  markChanges?: boolean;
  seed?: string;
  names?: string;
  keep?: string;
  onlyListed?: boolean;
  keyfile?: string;
  changes?: string;
  to?: 'vrt';
}

const DEFAULT_LANGUAGE = 'en';
const TABLE_FORMATS = new Map<string, TableFormat>([
  ['.csv', 'csv'],
  ['.xlsx', 'xlsx'],
]);

function checkOptions({ lang, onlyListed, names, keyfile, changes }: PseudonymiseOptions): void {
  if (lang !== undefined) checkLanguage(lang);
  if (onlyListed && !names) throw new InputError('--only-listed needs a list: add --names FILE.');
  for (const file of [keyfile, changes]) {
    if (file && !TABLE_FORMATS.has(extensionOf(file))) {
      throw new InputError(`${file}: This table is written as CSV or XLSX. End the name so.`);
    }
  }
}

async function checkMedia(media: string, files: readonly string[], out: string): Promise<void> {
  if (files.length > 1) throw new InputError('--media is for one transcript and its recording.');
  if (extensionOf(out) && !/[/\\]$/.test(out) && !(await isFolder(out)))
    throw new InputError(`${out}: With --media two files are written. Give --out a folder.`);
  await aboutFile(media, () => checkInputFile(media));
}

async function schemeFor(options: PseudonymiseOptions): Promise<Scheme> {
  const { scheme: wanted } = options;
  const shipped = SCHEMES.find(({ name }) => name === wanted);
  if (!shipped && !/[./\\]/.test(wanted) && !existsSync(wanted)) {
    const names = SCHEMES.map(({ name }) => name).join(', ');
    throw new InputError(`There is no scheme “${wanted}”. Give one of ${names}, or a JSON file.`);
  }
  const scheme = shipped ?? (await readScheme(wanted, await readInputFile(wanted), options));
  return options.markChanges ? { ...scheme, markChanges: true } : scheme;
}

function tableFile(file: string, rows: Rows, mode?: number): OutputFile {
  const format = TABLE_FORMATS.get(extensionOf(file))!;
  return { path: file, bytes: (draft) => writeTable(draft, format, rows, mode) };
}

async function readList(file: string | undefined, options: ReadOptions): Promise<ListedName[]> {
  if (!file) return [];
  const names = await readNameList(file, await readInputFile(file), options);
  if (names.length === 0) console.error(`${file}: The list has no names.`);
  return names;
}

async function readSources(files: readonly string[], options: ReadOptions): Promise<Source[]> {
  const sources: Source[] = [];
  for (const file of files)
    sources.push(await sourceOf(file, path.basename(file), await readInputFile(file), options));
  return sources;
}

export async function runPseudonymise(
  files: string[],
  options: PseudonymiseOptions,
): Promise<void> {
  checkOptions(options);
  const { out, keyfile, changes, onlyListed = false, lang: language = DEFAULT_LANGUAGE } = options;
  const media = options.media === undefined ? undefined : mediaNamed(options.media);
  if (media) await checkMedia(media.file, files, out);
  const scheme = await schemeFor(options);
  const names = await readList(options.names, options);
  const keep = await readList(options.keep, options);
  const sources = await readSources(files, options);
  if (media) sources[0]!.content = fileNames.withFileNames(sources[0]!.content, [media]);
  if ((!onlyListed || media) && !options.lang)
    console.error('The text is taken to be English. If it is not, add --lang.');
  const settings = { scheme, language, seed: options.seed ?? '', names, keep, onlyListed };
  const plans = await planSources(sources, settings, loadAssetFromDisk, console.error);

  const toFolder = !!media || files.length > 1 || /[/\\]$/.test(out) || (await isFolder(out));
  const unique = fileNames.uniqueNames();
  const results = [];
  for (const [position, source] of sources.entries()) {
    const plan = plans[position]!;
    const { fileName, bytes, notices } = await renderSource(source, plan.edits, options);
    const target = toFolder ? path.join(out, unique(fileName)) : out;
    results.push({ ...source, ...plan, path: target, bytes, notices });
  }
  const outputs: OutputFile[] = [...results];
  const hummed =
    media && (await hummedRecording(media, results[0]!, { language, scheme, folder: out }));
  if (hummed) outputs.push(hummed);
  const keyed = results.map((result) => ({
    ...result,
    fileName: result.name.fileName,
    releasedAs: path.basename(result.path),
  }));
  if (keyfile) outputs.push(tableFile(keyfile, rowByRow(keyfileRows, keyed), OWNER_ONLY));
  if (changes) outputs.push(tableFile(changes, rowByRow(changeRows, keyed)));
  await writeOutputs(
    outputs,
    [
      ...files,
      options.media ?? [],
      options.names ?? [],
      options.keep ?? [],
      SCHEMES.some(({ name }) => name === options.scheme) ? [] : options.scheme,
    ].flat(),
  );

  for (const result of results) {
    const { file, path: target, edits, notices } = result;
    console.log(`Wrote ${target}: ${counted(fileNames.sourceEdits(edits).length, 'replacement')}.`);
    for (const notice of [...notices, ...noticesOn(result)]) console.error(`${file}: ${notice}`);
  }
  if (hummed) {
    console.log(`Wrote ${hummed.path}: ${counted(hummed.regions, 'place')} replaced.`);
    for (const notice of hummed.notices) console.error(`${media.file}: ${notice}`);
  }
  for (const notice of unfoundNotice(names, sources, language)) console.error(notice);
  if (changes) console.log(`Wrote ${changes}. It has no original text.`);
  if (keyfile) console.log(`Wrote ${keyfile}. It holds the original names: do not publish it.`);
}
