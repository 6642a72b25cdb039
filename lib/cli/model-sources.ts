// Where `sotto models add` gets a model's files from.
import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError, messageOf } from '@/lib/model/errors';
import { isFolder } from './files';

const HUB = 'https://huggingface.co';
const HUB_ID = /^\w[\w.-]*\/\w[\w.-]*$/;

/** Copies one of the model's files to `target`, and says whether there is such a file. */
export type CopyFile = (file: string, target: string) => Promise<boolean>;

function fromFolder(folder: string): CopyFile {
  return async (file, target) => {
    const source = path.join(folder, file);
    const exists = (await fs.stat(source).catch(() => undefined))?.isFile() ?? false;
    if (exists) await fs.copyFile(source, target);
    return exists;
  };
}

/** `HF_ENDPOINT` and `HF_TOKEN` mean what they mean to Hugging Face's own tools. */
function fromHub(id: string, revision: string): CopyFile {
  const hub = (process.env.HF_ENDPOINT || HUB).replace(/\/$/, '');
  const token = process.env.HF_TOKEN;
  const headers = token ? { Authorization: `Bearer ${token}` } : undefined;
  const fail = (cause: unknown): never => {
    const reason = messageOf((cause as Error).cause ?? cause);
    throw new InputError(
      `The download from ${hub} failed (${reason}). Try again, or add the model from a folder.`,
      { cause },
    );
  };
  return async (file, target) => {
    const address = `${hub}/${id}/resolve/${encodeURIComponent(revision)}/${file}`;
    const response = await fetch(address, { headers }).catch(fail);
    if (response.ok && response.body) {
      await fs.writeFile(target, response.body as unknown as AsyncIterable<Uint8Array>).catch(fail);
      return true;
    }
    await response.body?.cancel();
    if (response.status === 404) return false;
    const advice = [401, 403].includes(response.status)
      ? ' Check the name. For a private model, set HF_TOKEN.'
      : '';
    throw new InputError(`${hub} answered with status ${response.status}.${advice}`);
  };
}

export async function openModelSource(source: string, revision: string): Promise<CopyFile> {
  if (await isFolder(source)) return fromFolder(source);
  if (HUB_ID.test(source)) return fromHub(source, revision);
  throw new InputError('This is neither a folder nor a name on the hub, such as OWNER/MODEL.');
}
