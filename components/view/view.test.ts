import { expect, test, vi } from 'vitest';
import { NO_TEAM_NAMES } from '@/lib/detect/team';
import { indexOf } from '@/lib/model/segment-index';
import { DEFAULT_SCHEME } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { ViewComputer } from './compute';
import { viewOf, ViewStore } from './view-store';

const TEXTS = ['Maria Keller of Ulm met Maria.', 'Ulm is far.'];
const content = {
  format: 'text',
  media: [],
  notices: [],
  segments: TEXTS.map((text, i) => ({ id: `s${i}`, tier: 'Text', text })),
};
const at = (text, i = 0) => ({
  segmentId: `s${i}`,
  start: TEXTS[i].indexOf(text),
  end: TEXTS[i].indexOf(text) + text.length,
  category: 'person',
});
const said = (verdict, text) => ({ ...at(text), kind: 'mention', id: verdict + text, verdict });
const inputs = {
  content,
  found: [at('Maria Keller'), at('Ulm'), at('Ulm', 1)].map((mention) => ({
    ...mention,
    score: 1,
    reasons: [],
  })),
  guidance: {
    projectId: 'p',
    documentId: 'd',
    settings: { language: 'en', names: [] },
    scheme: DEFAULT_SCHEME,
    elsewhere: NO_TEAM_NAMES,
    frozen: [],
  },
  edits: {},
};

/** Shows decisions, and gives the marks at once and after the worker's answer. */
function viewer() {
  const computer = new ViewComputer(loadAssetFromDisk);
  const store = new ViewStore(async (request) =>
    structuredClone(await computer.answer(structuredClone(request))),
  );
  return async (...standing) => {
    const sources = { ...inputs, standing };
    const marks = () =>
      viewOf(sources, store.getState()).marks.map(
        (mark) => `${indexOf(content).textOf(mark)}: ${mark.state}`,
      );
    const before = store.getState();
    store.update(sources);
    const foreseen = marks();
    await vi.waitUntil(() => store.getState() !== before, { timeout: 30_000 });
    return { foreseen, answered: marks() };
  };
}

test('the part of a proposal that nobody decided stays proposed', async () => {
  const { answered } = await viewer()(said('hide', 'Maria'), said('keep', 'Ulm'));
  expect(answered).toEqual([
    'Maria: hidden',
    'Keller: proposed',
    'Ulm: kept',
    'Maria: implied',
    'Ulm: proposed',
  ]);
});

test('a keep inside a hide shows as a dispute over all of it', async () => {
  const { answered } = await viewer()(said('hide', 'Maria Keller'), said('keep', 'Keller'));
  expect(answered).toEqual([
    'Maria Keller: disputed',
    'Ulm: proposed',
    'Maria: proposed',
    'Ulm: proposed',
  ]);
});

test('a decision shows at once as the worker will have it, and taking it back restores the marks', async () => {
  const show = viewer();
  const start = await show();
  const { foreseen, answered } = await show(said('hide', 'Ulm'));
  expect(foreseen).toEqual(['Maria Keller: proposed', 'Ulm: hidden', 'Ulm: implied']);
  expect(answered).toEqual(foreseen);
  expect((await show()).answered).toEqual(start.answered);
});
