// Puts an annotated project of judgments straight into an installation's database and files.
import fs from 'node:fs/promises';
import path from 'node:path';
import * as Y from 'yjs';
import { syncName } from '@/lib/collab/names';
import { decide } from '@/lib/collab/shapes';
import { anchorOf } from '@/lib/model/anchor';
import type { Proposal, TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { contentOf } from '@/lib/server/content/content';
import { documentById } from '@/lib/server/content/rows';
import { proposalsStampOf } from '@/lib/server/detection/proposals';
import { detectSettingsOf } from '@/lib/server/detection/settings';
import { importDocument } from '@/lib/server/documents/import';
import type { Stores } from '@/lib/server/storage/stores';
import { appendUpdate, registerSyncDocument } from '@/lib/server/yjs/store';
import { type Judgment, judgments } from './judgments';

const DATE = /\d+ \p{Lu}\p{Ll}+ \d{4}/gu;

export function placesOf({ segments }: Content, pattern: RegExp): TextRange[] {
  return segments.flatMap(({ id: segmentId, text }) =>
    Array.from(text.matchAll(pattern), ({ index: start, 0: words }) => {
      return { segmentId, start, end: start + words.length };
    }),
  );
}

function proposalsFor(content: Content, { people }: Judgment): Proposal[] {
  const names = people.map(([given, surname]) => `(?:${given} )?${surname}\\b`).join('|');
  const proposed = (pattern: RegExp, category: string, recognisers: string[]): Proposal[] =>
    placesOf(content, pattern).map((place) => ({
      ...place,
      category,
      score: 0.9,
      reasons: [],
      recognisers,
    }));
  return [
    ...proposed(new RegExp(names, 'g'), 'person', ['model', 'words', 'repeat']),
    ...proposed(DATE, 'date', ['patterns']),
  ];
}

/** Each name is hidden where it first stands in full, and where its surname first stands alone. */
function layerFor(content: Content, { people }: Judgment): Uint8Array {
  const patterns = people.flatMap(([given, surname]) => [
    `${given} ${surname}`,
    `(?<=Mr )${surname}\\b`,
  ]);
  const places = patterns.flatMap((each) => placesOf(content, new RegExp(each, 'g')).slice(0, 1));
  const doc = new Y.Doc();
  decide(
    doc,
    places.map((place) => ({ ...place, kind: 'mention', verdict: 'hide', category: 'person' })),
    [],
    (range) => anchorOf(content, range),
  );
  return Y.encodeStateAsUpdate(doc);
}

interface Seeding {
  projectId: string;
  count: number;
  /** The first has finished every document, and the second every other one. */
  userIds: string[];
}

/** It also stores what the recognisers would find, as after the dashboard has counted the project. */
export async function seedProject(stores: Stores, seeding: Seeding): Promise<void> {
  const { db, storage } = stores;
  const { projectId, userIds } = seeding;
  const settings = await detectSettingsOf(db, projectId);
  let number = 0;
  for (const judgment of judgments(seeding.count)) {
    const fileName = `judgment-${++number}.txt`;
    const file = path.join(storage.root, 'work', fileName);
    await fs.writeFile(file, judgment.text);
    const documentId = await importDocument(stores, projectId, [{ fileName, path: file }]);
    const content = await contentOf(storage, await documentById(db, documentId));
    for (const ownerId of userIds.slice(0, 1 + (number % 2))) {
      const layer = { kind: 'layer', documentId, ownerId } as const;
      await registerSyncDocument(db, layer, projectId);
      await appendUpdate(db, syncName(layer), layerFor(content, judgment));
      await db.finish.create({
        data: { documentId, userId: ownerId, basis: 'proposals', lastUpdateId: 2n ** 62n },
      });
    }
    const proposals: object[] = proposalsFor(content, judgment);
    const stamp = proposalsStampOf(settings, content);
    await db.proposalCache.create({ data: { documentId, stamp, proposals } });
  }
}
