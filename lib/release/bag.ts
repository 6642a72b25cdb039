// A release as a BagIt bag (RFC 8493).
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { sum } from '@/lib/model/sum';
import type { FileToZip } from './zip-stream';

/** A file of the payload. `name` is its path under `data/`. */
export interface PayloadFile {
  name: string;
  size: number;
  sha256: string;
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function measured(
  file: string,
  signal?: AbortSignal,
): Promise<Omit<PayloadFile, 'name'>> {
  const hash = createHash('sha256');
  let size = 0;
  for await (const chunk of createReadStream(file, { signal }) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    size += chunk.length;
  }
  return { size, sha256: hash.digest('hex') };
}

/** The bag's manifest. Its SHA-256 is the candidate's hash. */
export function manifestOf(payload: readonly PayloadFile[]): string {
  return payload
    .map((file) => `${file.sha256}  data/${file.name.replace(/[%\r\n]/g, encodeURIComponent)}\n`)
    .join('');
}

export function bagEntries(
  payload: readonly (PayloadFile & { file: string })[],
  info: Record<string, string>,
  otherTagFiles: Record<string, string>,
): FileToZip[] {
  const octets = sum(payload, ({ size }) => size);
  const fields = {
    ...info,
    'Bag-Software-Agent': 'Sotto',
    'Payload-Oxum': `${octets}.${payload.length}`,
  };
  const tags = Object.entries({
    'bagit.txt': 'BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n',
    'bag-info.txt': Object.entries(fields)
      .map(([label, value]) => `${label}: ${value}\n`)
      .join(''),
    'manifest-sha256.txt': manifestOf(payload),
    ...otherTagFiles,
  });
  tags.push([
    'tagmanifest-sha256.txt',
    tags.map(([name, text]) => `${sha256(text)}  ${name}\n`).join(''),
  ]);
  return [
    ...tags.map(([name, text]) => ({ name, bytes: Buffer.from(text) })),
    ...payload.map(({ name, file, size }) => ({ name: `data/${name}`, file, size })),
  ];
}
