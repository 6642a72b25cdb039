// Runs a token classifier through transformers.js, from bytes that Sotto has loaded itself.
import type { PretrainedConfig, Tensor } from '@huggingface/transformers';
import { z } from 'zod';
import { messageOf } from '@/lib/model/errors';
import { wasmSettings } from './wasm-settings';

export const modelConfigSchema = z.looseObject({
  id2label: z.record(z.string().regex(/^\d+$/), z.string()),
  max_position_embeddings: z.number().optional(),
});

export type Library = typeof import('@huggingface/transformers');

/** Takes ids of the given shape, and gives each token's chance of each label, row after row. */
export type TokenClassifier = (ids: ArrayLike<number>, shape: number[]) => Promise<Float32Array>;

/** The weights that are being handed to the library, by the name under which it will ask. */
const offered = new Map<string, Uint8Array>();
const OFFER = /sotto-model-\d+(?=\/.*model\.onnx$)/;
let offers = 0;

export async function loadLibrary(): Promise<Library> {
  const library = await import('@huggingface/transformers').catch((cause: unknown) => {
    const reason = messageOf(cause).split('\n')[0];
    throw new Error(`The ONNX runtime does not start on this machine (${reason}).`, { cause });
  });
  const { env } = library;
  env.allowRemoteModels = false;
  env.allowLocalModels = true;
  env.localModelPath = '/';
  env.logLevel = library.LogLevel.NONE;
  // The library would otherwise load its runtime from a CDN, or run it from a blob: address.
  env.useWasmCache = false;
  const { wasm } = env.backends.onnx;
  if (wasm && typeof location !== 'undefined') Object.assign(wasm, wasmSettings(location.origin));
  env.useCustomCache = true;
  env.customCache = {
    async match(path: string) {
      const bytes = offered.get(OFFER.exec(path)?.[0] ?? '');
      return bytes && new Response(bytes as Uint8Array<ArrayBuffer>);
    },
    put: async () => undefined,
  };
  return library;
}

export function labelsOf({ id2label }: z.infer<typeof modelConfigSchema>): string[] {
  return Object.keys(id2label).map((_, id) => id2label[id] ?? 'O');
}

function softmaxRows(logits: Float32Array, width: number): Float32Array {
  for (let start = 0; start < logits.length; start += width) {
    const row = logits.subarray(start, start + width);
    const most = row.reduce((a, b) => Math.max(a, b));
    let sum = 0;
    for (let at = 0; at < width; at++) sum += row[at] = Math.exp(row[at]! - most);
    for (let at = 0; at < width; at++) row[at]! /= sum;
  }
  return logits;
}

/** Writes the low halves directly, since making a BigInt of each id is slow. */
function asInt64(ids: ArrayLike<number>): BigInt64Array {
  const halves = new Uint32Array(2 * ids.length);
  for (let at = 0; at < ids.length; at++) halves[2 * at] = ids[at]!;
  return new BigInt64Array(halves.buffer);
}

export async function loadNetwork(weights: Uint8Array, labels: number): Promise<TokenClassifier> {
  const library = await loadLibrary();
  const name = `sotto-model-${++offers}`;
  offered.set(name, weights);
  // Every token classifier is an encoder with `logits` for output, whatever its architecture.
  const model = await library.PreTrainedModel.from_pretrained(name, {
    config: { model_type: 'custom' } as PretrainedConfig,
    dtype: 'fp32',
    session_options: { intraOpNumThreads: 1, logSeverityLevel: 4 },
  }).finally(() => offered.delete(name));

  return async (ids, shape) => {
    const input_ids = new library.Tensor('int64', asInt64(ids), shape);
    const attention_mask = library.ones(shape.slice(0, 2));
    const { logits } = (await model({ input_ids, attention_mask })) as { logits?: Tensor };
    if (logits?.dims.length !== 3 || logits.dims[2] !== labels) {
      throw new Error(`It does not give each token one of its ${labels} labels.`);
    }
    return softmaxRows(new Float32Array(logits.data as Float32Array), labels);
  };
}
