import { describe, expect, test } from 'vitest';
import { keepingAll, seenIn } from '@/lib/adjudication/choices';
import { disagreementsOf } from '@/lib/adjudication/disagreements';
import { replaced } from '@/lib/formats/patch/pieces';
import { anchorOf } from '@/lib/model/anchor';
import { indexOf } from '@/lib/model/segment-index';
import { createPseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { DEFAULT_SCHEME, SCHEMES } from '@/lib/pseudonyms/schemes';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { resolveDocument, resolveProject } from '.';
import { foldCorrections, withCorrections } from './corrections';
import { effectiveDecisions } from './effective-decisions';
import { indexEntryOf } from './index-entry';
import { openProposals } from './open-proposals';

let ids = 0;

/** A document of one line for each text, on which people decide by quoting words. */
function documentOf(...texts: string[]) {
  const segments = texts.map((text, at) => ({ id: `s${at}`, tier: 'Text', text }));
  const source = { format: 'text', media: [], notices: [], segments };
  const layers = [];
  const rulings = [];
  const content = () => withCorrections(source, effectiveDecisions(layers, rulings));
  function say(ownerId, words, fields, segmentId?) {
    const segment = content().segments.find(
      ({ id, text }) => text.includes(words) && (segmentId ?? id) === id,
    );
    const start = segment.text.indexOf(words);
    const range = { segmentId: segment.id, start, end: start + words.length };
    const anchor = anchorOf(content(), range);
    const decision = { kind: 'mention', verdict: 'hide', category: 'person', ...range, ...fields };
    Object.assign(decision, { id: `d${ids++}`, at: 0, anchor });
    if (!layers.some((layer) => layer.ownerId === ownerId)) layers.push({ ownerId, decisions: [] });
    layers.find((layer) => layer.ownerId === ownerId).decisions.push(decision);
    return decision;
  }
  return {
    rulings,
    decided: () => ({ content: content(), layers, rulings }),
    hide: (words, fields = {}, by = 'ann') => say(by, words, fields),
    hideIn: ({ id }, words, by = 'ann') => say(by, words, {}, `correction:${id}`),
    keep: (words, by = 'ann') => say(by, words, { verdict: 'keep' }),
    correct: (words, text) => say('ann', words, { kind: 'correction', text }, 's0'),
    takeBack(decision) {
      for (const layer of layers)
        layer.decisions = layer.decisions.filter((each) => each !== decision);
    },
  };
}

async function resolved(documents, { scheme = DEFAULT_SCHEME, frozen = [], found = [] } = {}) {
  const language = 'en';
  const pseudonymiser = await createPseudonymiser(
    { scheme, language, seed: '' },
    loadAssetFromDisk,
  );
  const index = await Promise.all(
    documents.map(async (each, at) => ({
      ...{ documentId: String(at), addedAt: at },
      ...(await indexEntryOf(each.decided(), language, loadAssetFromDisk)),
    })),
  );
  const project = resolveProject({ index, language, frozen });
  const policy = { team: project.names.team, edits: project.edits, pseudonymiser };
  return documents.map((each, at) => {
    const document = resolveDocument(project, String(at), each.decided(), pseudonymiser);
    const { content } = document;
    const edits = foldCorrections(content, document.edits);
    const lines = content.segments
      .filter(({ corrects }) => !corrects)
      .map(({ id, text }) =>
        replaced(
          text,
          edits.filter(({ segmentId }) => segmentId === id),
        ),
      );
    const open = openProposals(document, found, policy).map(indexOf(content).textOf);
    return { ...document, text: lines.join('\n'), open };
  });
}

const textsOf = async (...documents) => (await resolved(documents)).map(({ text }) => text);

describe('a correction', () => {
  test('goes with its row when that is withheld', async () => {
    const talk = documentOf('I met Ana at the lake');
    talk.hideIn(talk.correct('I met Ana at the lake', 'I met Anna at the gate'), 'Anna');
    talk.hide('I met Ana at the lake', { withheld: {} });
    expect(await textsOf(talk)).toEqual(['[withheld]']);
  });

  test.each([
    ['I met Anna and Peter', 'I met Name#1 and Name#2'],
    ['I met Peter and Anna', 'I met Name#2 and Name#1'],
    ['I met Johanna and Peter today', 'I met Name#1 and Name#2 today'],
    ['I met johanna and peter', 'I met Name#1 and Name#2'],
  ])('“%s” hides what the old words hid', async (words, expected) => {
    const talk = documentOf('I met Ana and Pieter');
    for (const name of ['Ana', 'Pieter']) talk.hide(name);
    talk.correct('I met Ana and Pieter', words);
    expect(await textsOf(talk)).toEqual([expected]);
  });

  test('with one of two names hidden again still hides the other', async () => {
    const talk = documentOf('I met Ana and Pieter');
    for (const name of ['Ana', 'Pieter']) talk.hide(name);
    talk.hideIn(talk.correct('I met Ana and Pieter', 'I met Anna and Peter'), 'Anna');
    expect((await textsOf(talk))[0]).toMatch(/^I met Name#\d and Name#\d$/);
  });

  test('hides both spellings of a name everywhere, as one entity', async () => {
    const [talk, other] = [documentOf('so Jon met Ana'), documentOf('John, Jon, Anna and Ana')];
    talk.hide('Jon');
    talk.hideIn(talk.correct('Jon met Ana', 'then John met Anna'), 'Anna');
    expect(await textsOf(talk, other)).toEqual([
      'so then Name#1 met Name#2',
      'Name#1, Name#1, Name#2 and Name#2',
    ]);
  });

  test('that adds a name hides no more of the old words for it', async () => {
    const talk = documentOf('I met her');
    talk.hideIn(talk.correct('I met her', 'I met her in Ulm'), 'Ulm');
    const [{ text, plan }] = await resolved([talk]);
    expect([text, plan.spans.length]).toEqual(['I met her in Name#1', 1]);
  });

  test('hides a name that has moved and changed beyond recognition', async () => {
    const talk = documentOf('Ana met him');
    talk.hide('Ana');
    talk.correct('Ana met him', 'he met Johanna');
    expect((await textsOf(talk))[0]).not.toMatch(/Johanna|Ana/);
  });

  test('keeps a colleague’s hides when it is edited or taken back, here and elsewhere', async () => {
    const [talk, other] = [documentOf('so I met Ana there'), documentOf('Anna left')];
    const first = talk.correct('I met Ana', 'I met Anna');
    talk.hideIn(first, 'Anna', 'ben');
    talk.takeBack(first);
    expect(await textsOf(talk, other)).toEqual([
      expect.stringMatching(/^so I met Name#\d there$/),
      expect.stringMatching(/^Name#\d left$/),
    ]);
    talk.correct('I met Ana', 'then we both met Anna');
    expect(await textsOf(talk, other)).toEqual(['so then we both met Name#1 there', 'Name#1 left']);
  });

  test('that is taken back does not make a name of the word that stood there', async () => {
    const [talk, other] = [documentOf('I met her'), documentOf('It is her book')];
    const correction = talk.correct('I met her', 'I met Johanna');
    talk.hideIn(correction, 'Johanna');
    talk.takeBack(correction);
    expect(await textsOf(talk, other)).toEqual(['I met Name#1', 'It is her book']);
  });
});

describe('keeping a repeat', () => {
  function project() {
    const documents = [documentOf('Will came'), documentOf('Will it rain?')];
    documents[0].hide('Will');
    return documents;
  }

  test('holds for whoever hid the name', async () => {
    const [first, second] = project();
    second.keep('Will');
    const [, { text, ...document }] = await resolved([first, second]);
    expect([text, disagreementsOf(document)]).toEqual(['Will it rain?', []]);
  });

  test('against a colleague is a disagreement, and stays hidden until a ruling', async () => {
    const [first, second] = project();
    second.keep('Will', 'ben');
    const [, { text, ...document }] = await resolved([first, second]);
    const [open, ...others] = disagreementsOf(document);
    expect([text, open.difference, others]).toEqual(['Name#1 it rain?', 'verdict', []]);
    expect(open.opinions.map(({ by }) => by).sort()).toEqual(['ann', 'ben']);

    second.rulings.push({ ...keepingAll(open)[0], id: 'r', by: 'judge', saw: seenIn(open) });
    const [before, after] = await resolved([first, second]);
    expect([before.text, after.text]).toEqual(['Name#1 came', 'Will it rain?']);
    expect(disagreementsOf(after)).toEqual([]);
  });

  test('needs each of those who hid the name', async () => {
    const [first, second] = project();
    first.hide('Will', {}, 'ben');
    second.keep('Will', 'ben');
    expect((await textsOf(first, second))[1]).toBe('Name#1 it rain?');
    second.keep('Will');
    expect((await textsOf(first, second))[1]).toBe('Will it rain?');
  });
});

describe('words that are hidden as something else than a name', () => {
  async function elsewhere(words, category) {
    const documents = [documentOf(`so, ${words}, then`), documentOf(`and ${words} too`)];
    documents[0].hide(words, { category });
    const [, { text, open }] = await resolved(documents);
    return { isHidden: !text.includes(words), open };
  }

  test.each([
    ['Zuzu', 'other'],
    ['Tiger', 'nickname'],
    ['Jack the Lad', 'other'],
    ['zuzubear', 'other'],
  ])('%s as %s is hidden wherever it stands', async (words, category) => {
    expect(await elsewhere(words, category)).toEqual({ isHidden: true, open: [] });
  });

  test.each([
    ['my sister', 'other'],
    ['My sister', 'relative'],
    ['my sister', 'family'],
    ['3 May', 'other'],
    ['May 2019', 'date'],
    ['nurse', 'other'],
  ])('%s as %s is proposed again', async (words, category) => {
    expect(await elsewhere(words, category)).toEqual({ isHidden: false, open: [words] });
  });
});

test('an address stays one proposal when a name in it is hidden', async () => {
  const talk = documentOf('anna.berg@example.org', 'Anna Berg wrote');
  talk.hide('Anna Berg');
  const found = [
    { segmentId: 's0', start: 0, end: 21, category: 'contact', score: 1, reasons: [] },
  ];
  const [{ open, text }] = await resolved([talk], { found });
  expect([open, text]).toEqual([['anna.berg@example.org'], 'Name#1@example.org\nName#1 wrote']);
});

test('freezing one document’s numbers changes none in another', async () => {
  const documents = [documentOf('Ida and Tom'), documentOf('Uma and Ida')];
  for (const name of ['Tom', 'Ida']) documents[0].hide(name);
  documents[1].hide('Uma');
  const before = await resolved(documents);
  expect(before.map(({ text }) => text)).toEqual(['Name#1 and Name#2', 'Name#3 and Name#1']);
  const after = await resolved(documents, { frozen: [...before[1].labels.values()] });
  expect(after.map(({ text }) => text)).toEqual(before.map(({ text }) => text));
});

test('an invented name is none that stands in another document', async () => {
  const scheme = SCHEMES.find(({ name }) => name === 'interview');
  const talk = documentOf('Margaret');
  talk.hide('Margaret');
  const [{ text: invented }] = await resolved([talk], { scheme });
  const [{ text }] = await resolved([talk, documentOf(`A song for ${invented}`)], { scheme });
  expect(text).toMatch(/^\p{Lu}\p{Ll}+$/u);
  expect([invented, 'Margaret']).not.toContain(text);
});
