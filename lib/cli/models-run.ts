import fs from 'node:fs/promises';
import path from 'node:path';
import { loadInstalledTagger } from '@/lib/detect/model/installed';
import { MODEL_FILES, MODEL_NAME, type ModelFile } from '@/lib/detect/model/installed-files';
import { readLabel } from '@/lib/detect/model/labels';
import { aboutFile, InputError, messageOf } from '@/lib/model/errors';
import { withDraft } from '@/lib/system/draft';
import { installedModels, modelsFolder } from '@/lib/system/installed-models';
import { openModelSource, type CopyFile } from './model-sources';

export interface ModelOptions {
  data: string;
}

export interface AddOptions extends ModelOptions {
  name?: string;
  revision: string;
}

/** Quantised weights come first, since every annotator's browser has to download them. */
const WEIGHTS = ['model_quantized.onnx', 'model.onnx'].flatMap((file) => [`onnx/${file}`, file]);

async function copyPart(copy: CopyFile, file: ModelFile, folder: string): Promise<void> {
  const isWeights = file === 'model.onnx';
  for (const each of isWeights ? WEIGHTS : [file]) {
    if (await copy(each, path.join(folder, file))) return;
  }
  throw new InputError(
    isWeights
      ? 'It has no onnx/model.onnx. Export the model to ONNX first, for example with optimum-cli.'
      : `It has no ${file}.`,
  );
}

/** Runs the model once, so that one that cannot work is never installed. */
async function categoriesOf(folder: string): Promise<string[]> {
  const { labels } = await loadInstalledTagger((file) =>
    fs.readFile(path.join(folder, file)),
  ).catch((cause: unknown) => {
    throw new InputError(`It does not run as a token classifier: ${messageOf(cause)}`, { cause });
  });
  const categories = new Set(labels.flatMap((label) => readLabel(label)?.category ?? []));
  if (labels.every((label) => /^LABEL_\d+$/.test(label))) {
    throw new InputError('Its labels have no names. Put them under "id2label" in config.json.');
  }
  return [...categories];
}

export async function addModel(source: string, options: AddOptions): Promise<void> {
  const name = options.name ?? path.basename(path.resolve(source));
  const categories = await aboutFile(source, async () => {
    const copy = await openModelSource(source, options.revision);
    if (!MODEL_NAME.test(name)) {
      throw new InputError(
        `“${name}” cannot name a model. Give --name in letters, digits and - _ .`,
      );
    }
    if ((await installedModels(options.data)).includes(name)) {
      throw new InputError(`“${name}” is installed already. Remove it, or give another --name.`);
    }
    return withDraft(path.join(modelsFolder(options.data), name), async (draft) => {
      await fs.mkdir(draft);
      for (const file of MODEL_FILES) await copyPart(copy, file, draft);
      return categoriesOf(draft);
    });
  });
  console.log(`Installed ${name}. It finds: ${categories.join(', ')}.`);
  console.log(`Choose it in a project’s settings, or with “sotto detect --model ${name}”.`);
}

export async function listModels({ data }: ModelOptions): Promise<void> {
  const names = await installedModels(data);
  if (names.length > 0) console.log(names.join('\n'));
  else console.error(`No models are installed in ${modelsFolder(data)}.`);
}

export async function removeModel(name: string, { data }: ModelOptions): Promise<void> {
  if (!(await installedModels(data)).includes(name)) {
    throw new InputError(`${name}: No such model is installed in ${modelsFolder(data)}.`);
  }
  await fs.rm(path.join(modelsFolder(data), name), { recursive: true });
  console.log(`Removed ${name}. Projects that use it will say so until they choose another.`);
}
