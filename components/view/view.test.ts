import { expect, test, vi } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import { DEFAULT_SCHEME } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { recordingOf } from '@/testing/aligned';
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
  projectData: {
    projectId: 'p',
    documentId: 'd',
    settings: { language: 'en', names: [] },
    scheme: DEFAULT_SCHEME,
    index: [],
    frozen: [],
  },
  edits: {},
};

/** Shows decisions, and gives the marks at once and after the worker's answer. */
function viewer(
  more = {},
  describe = (mark): unknown => `${indexOf(content).textOf(mark)}: ${mark.state}`,
) {
  const computer = new ViewComputer(loadAssetFromDisk);
  const store = new ViewStore(async (request) =>
    structuredClone(await computer.answer(structuredClone(request))),
  );
  return async (...effective) => {
    const sources = {
      ...inputs,
      ...more,
      effective,
      layers: [{ ownerId: 'u', decisions: effective }],
    };
    const marks = () => viewOf(sources, store.getState()).marks.map(describe);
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

test.each([
  { verdict: 'hide', start: 3, end: 3.6 },
  { verdict: 'keep', start: 0, end: 0, unspoken: true },
])('a placement settles an unsure mention at once, as the worker will: %o', async (placement) => {
  const recordings = [recordingOf(content, { words: { Ulm: { sure: false } } })];
  const heardIn = [{ trackId: 'tape', offset: 0 }];
  const show = viewer({ recordings, heardId: 'tape' }, ({ sound, unsure }) => ({ sound, unsure }));
  const hide = said('hide', 'Ulm');
  expect((await show(hide)).answered[1].unsure).toHaveLength(1);
  const region = { ...placement, kind: 'region', id: 'placed', mention: at('Ulm'), heardIn };
  const { foreseen, answered } = await show(hide, region);
  expect(answered[1].unsure).toBeUndefined();
  expect(foreseen).toEqual(answered);
});
