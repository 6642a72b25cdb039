import type { LoadAsset } from '@/lib/model/assets';
import { loadOnce } from '@/lib/model/load-once';
import { pause } from '@/lib/model/pause';
import { loadLexicon } from '../lexicon';
import { hasAny, SPOKEN_BANDS, TAG } from '../lexicon/tags';
import { createEncoder, SLOTS } from './features';
import { labelsOf, loadNetwork, modelConfigSchema, type TokenClassifier } from './runtime';
import { type Tagger, windowsOf } from './tagger';

const FOLDER = 'models/sotto';
const WINDOW_TOKENS = 192;
const MARGIN_TOKENS = 16;
const FAMILIAR = TAG.demonym + SPOKEN_BANDS.slice(0, 3);

interface OwnModel {
  labels: string[];
  ids: Map<string, number>;
  network: TokenClassifier;
}

async function loadModel(loadAsset: LoadAsset): Promise<OwnModel> {
  const text = async (file: string): Promise<string> =>
    new TextDecoder().decode(await loadAsset(`${FOLDER}/${file}`));
  const [config, features, weights] = await Promise.all([
    text('config.json'),
    text('features.txt'),
    loadAsset(`${FOLDER}/onnx/model.onnx`),
  ]);
  const labels = labelsOf(modelConfigSchema.parse(JSON.parse(config)));
  const ids = new Map(features.split('\n').map((feature, id) => [feature, id]));
  return { labels, ids, network: await loadNetwork(weights, labels.length) };
}

/** Sotto's own model, reading one of the languages that it has learnt. */
export async function loadOwnTagger(language: string, loadAsset: LoadAsset): Promise<Tagger> {
  const [{ labels, ids, network }, lexicon] = await Promise.all([
    loadOnce(loadAsset, FOLDER, () => loadModel(loadAsset)),
    loadLexicon(language, loadAsset),
  ]);
  const encode = createEncoder(lexicon, (feature) => ids.get(feature) ?? 0);
  return {
    labels,
    isFamiliar: ({ key }) => hasAny(lexicon.entryOf(key).own, FAMILIAR),
    async tag(tokens, usage) {
      const width = labels.length;
      const chances = new Float32Array(tokens.length * width);
      const slots = encode(tokens, usage);
      for (const { start, end, kept } of windowsOf(tokens.length, WINDOW_TOKENS, MARGIN_TOKENS)) {
        await pause();
        const rows = await network(slots.subarray(start * SLOTS, end * SLOTS), [
          1,
          end - start,
          SLOTS,
        ]);
        chances.set(
          rows.subarray((kept.start - start) * width, (kept.end - start) * width),
          kept.start * width,
        );
      }
      return chances;
    },
  };
}
