// Any token classifier in the Hugging Face layout, as `sotto models add` installs it.
import { pause } from '@/lib/model/pause';
import type { Token } from '../words/tokens';
import type { ModelFile } from './installed-files';
import { labelsOf, loadLibrary, loadNetwork, modelConfigSchema } from './runtime';
import { windowsOf, type Tagger } from './tagger';

const MAX_WINDOW_PIECES = 256;
/** RoBERTa's positions start at 2. */
const RESERVED_POSITIONS = 2;
const MARGIN_SHARE = 1 / 8;
const PROBE = 'a';

type Encode = (text: string, withSpecialTokens: boolean) => number[];

/** The special tokens that the tokenizer puts before and after a text. */
function frameOf(encode: Encode): { before: number[]; after: number[] } {
  const bare = encode(PROBE, false);
  const framed = encode(PROBE, true);
  const start = framed.indexOf(bare[0]!);
  return { before: framed.slice(0, start), after: framed.slice(start + bare.length) };
}

/**
 * Words are cut into pieces one at a time, because transformers.js tells no offsets. So each
 * word's place is known exactly, whatever the tokenizer does to accents and emoji.
 */
function piecesOf(tokens: readonly Token[], encode: Encode): { ids: number[]; firsts: number[] } {
  const known = new Map<string, number[]>();
  const ids: number[] = [];
  const firsts = tokens.map(({ text, gap }) => {
    const word = (gap === 'none' ? '' : ' ') + text.normalize();
    if (!known.has(word)) known.set(word, encode(word, false));
    const first = ids.length;
    for (const id of known.get(word)!) ids.push(id);
    return ids.length > first ? first : -1;
  });
  return { ids, firsts };
}

export async function loadInstalledTagger(
  read: (file: ModelFile) => Promise<Uint8Array>,
): Promise<Tagger> {
  const json = async (file: ModelFile): Promise<object> =>
    JSON.parse(new TextDecoder().decode(await read(file))) as object;
  const config = modelConfigSchema.parse(await json('config.json'));
  const labels = labelsOf(config);
  const width = labels.length;
  const { PreTrainedTokenizer } = await loadLibrary();
  const tokenizer = new PreTrainedTokenizer(
    await json('tokenizer.json'),
    await json('tokenizer_config.json'),
  );
  const encode: Encode = (text, add_special_tokens) =>
    tokenizer.encode(text, { add_special_tokens });
  const network = await loadNetwork(await read('model.onnx'), width);

  const { before, after } = frameOf(encode);
  const positions = (config.max_position_embeddings ?? Infinity) - RESERVED_POSITIONS;
  const size = Math.max(1, Math.min(MAX_WINDOW_PIECES, positions) - before.length - after.length);
  const run = (ids: number[]): Promise<Float32Array> =>
    network([...before, ...ids, ...after], [1, before.length + ids.length + after.length]);
  // A model that cannot run should fail now, while the other recognisers can still go on.
  await run(encode(PROBE, false));

  return {
    labels,
    async tag(tokens) {
      const { ids, firsts } = piecesOf(tokens, encode);
      const ofPieces = new Float32Array(ids.length * width);
      for (const { start, end, kept } of windowsOf(
        ids.length,
        size,
        Math.floor(size * MARGIN_SHARE),
      )) {
        await pause();
        const rows = await run(ids.slice(start, end));
        const from = (before.length + kept.start - start) * width;
        ofPieces.set(
          rows.subarray(from, from + (kept.end - kept.start) * width),
          kept.start * width,
        );
      }
      const chances = new Float32Array(tokens.length * width);
      firsts.forEach((first, at) => {
        if (first >= 0)
          chances.set(ofPieces.subarray(first * width, (first + 1) * width), at * width);
      });
      return chances;
    },
  };
}
