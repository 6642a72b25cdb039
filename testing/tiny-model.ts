// A token classifier in the Hugging Face layout that looks each word piece up in a table.
import fs from 'node:fs';
import path from 'node:path';

const LABELS = ['O', 'B-PER', 'I-PER', 'B-LOC', 'B-PHONE'];
const PIECES = {
  '[UNK]': 'O',
  '[CLS]': 'B-LOC',
  '[SEP]': 'B-LOC',
  a: 'O',
  zor: 'B-PER',
  '##blax': 'O',
  quux: 'I-PER',
  emerau: 'B-LOC',
  555: 'B-PHONE',
};
const [FLOAT, INT64] = [1, 7];

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}

/** A protocol buffer message from pairs of a field's number and its value. */
function message(...fields: [number, number | string | Uint8Array][]) {
  return Buffer.concat(
    fields.flatMap(([number, value]) => {
      if (typeof value === 'number') return Buffer.from([...varint(number * 8), ...varint(value)]);
      const bytes = Buffer.from(value);
      return [Buffer.from([...varint(number * 8 + 2), ...varint(bytes.length)]), bytes];
    }),
  );
}

function onnxModel() {
  const rows = Object.values(PIECES).flatMap((own) =>
    LABELS.map((label) => (label === own ? 10 : 0)),
  );
  const table = message(
    [1, rows.length / LABELS.length],
    [1, LABELS.length],
    [2, FLOAT],
    [8, 'table'],
    [9, new Uint8Array(Float32Array.from(rows).buffer)],
  );
  const port = (name, type, sizes) => {
    const shape = message(...sizes.map((size) => [1, message([2, size])]));
    return message([1, name], [2, message([1, message([1, type], [2, shape])])]);
  };
  const graph = message(
    [1, message([1, 'table'], [1, 'input_ids'], [2, 'logits'], [4, 'Gather'])],
    [2, 'tiny'],
    [5, table],
    [11, port('input_ids', INT64, ['batch', 'pieces'])],
    [12, port('logits', FLOAT, ['batch', 'pieces', 'labels'])],
  );
  return message([1, 7], [7, graph], [8, message([2, 13])]);
}

const vocab = Object.fromEntries(Object.keys(PIECES).map((piece, id) => [piece, id]));

/** It knows the person *Zorblax Quux*, the place *Émerau* and the phone number 555. */
export const TINY_MODEL = {
  'config.json': JSON.stringify({
    model_type: 'bert',
    id2label: { ...LABELS },
    max_position_embeddings: 32,
  }),
  'tokenizer_config.json': JSON.stringify({ tokenizer_class: 'BertTokenizer', unk_token: '[UNK]' }),
  'tokenizer.json': JSON.stringify({
    added_tokens: [],
    normalizer: { type: 'BertNormalizer', lowercase: true, strip_accents: true, clean_text: true },
    pre_tokenizer: { type: 'BertPreTokenizer' },
    post_processor: {
      type: 'BertProcessing',
      cls: ['[CLS]', vocab['[CLS]']],
      sep: ['[SEP]', vocab['[SEP]']],
    },
    decoder: { type: 'WordPiece', prefix: '##' },
    model: { type: 'WordPiece', unk_token: '[UNK]', continuing_subword_prefix: '##', vocab },
  }),
  'onnx/model.onnx': onnxModel(),
};

export function writeTinyModel(folder: string, changes = {}) {
  fs.mkdirSync(path.join(folder, 'onnx'), { recursive: true });
  for (const [file, content] of Object.entries({ ...TINY_MODEL, ...changes })) {
    if (content) fs.writeFileSync(path.join(folder, file), content);
  }
  return folder;
}
