import { type KeyedDocument, keyfileRows, rowByRow } from '@/lib/keyfile/rows';
import type { Proposal } from '@/lib/model/mention';
import type { Plan } from '@/lib/model/plan';
import type { DecidedDocument } from '@/lib/plan';
import {
  pseudonymisedFileName,
  SOURCE_KEY,
  splitExtension,
  uniqueNames,
} from '@/lib/pseudonyms/file-names';
import type { Replacement } from '@/lib/pseudonyms/replacement';

export interface ReleaseTrack {
  id: string;
  documentId: string;
  fileName: string;
  path: string;
  hasPicture: boolean;
  hasSound: boolean;
  duration: number;
  /** Seconds into the track at which the document's time 0 lies. */
  offset: number;
}

/** All that is needed to render one document. */
export interface ReleaseDocument extends DecidedDocument {
  id: string;
  fileName: string;
  language?: string;
  source?: { path: string; encoding?: string };
  /** The tracks that are rendered. One whose picture is left out has `hasPicture` false here. */
  tracks: ReleaseTrack[];
  /** The document's tracks as they are. Absent where all of them are rendered. */
  allTracks?: Omit<ReleaseTrack, 'path'>[];
  plan: Plan;
  /** One for each of the plan's spans. */
  edits: Replacement[];
  /** What the recognisers found, for the agreement report's comparison of methods. */
  proposals?: Proposal[];
}

export interface NamedDocument extends ReleaseDocument {
  /** The names of its folder in the zip and of its source file there. Both are pseudonymised. */
  name: string;
  sourceName: string;
}

/**
 * All tracks, rendered or not: a mask in a camera that is left out still calls for masks in the
 * others.
 */
export function allTracksOf({ allTracks, tracks }: ReleaseDocument): Omit<ReleaseTrack, 'path'>[] {
  return allTracks ?? tracks;
}

/** Gives a function that names documents, each differently from those before it. */
export function documentNamer(): (document: ReleaseDocument) => NamedDocument {
  const uniqueFolder = uniqueNames();
  return (document) => {
    const sourceName = pseudonymisedFileName(
      { key: SOURCE_KEY, fileName: document.fileName },
      document.edits,
    );
    return { ...document, sourceName, name: uniqueFolder(splitExtension(sourceName).stem) };
  };
}

export function keyed(document: NamedDocument, releasedAs = document.sourceName): KeyedDocument {
  return { ...document, spans: document.plan.spans, releasedAs };
}

function* allKeyed(documents: Iterable<NamedDocument>): Generator<KeyedDocument> {
  for (const document of documents) yield keyed(document);
}

export function keyfileOf(documents: Iterable<NamedDocument>): Iterable<string[]> {
  return rowByRow(keyfileRows, allKeyed(documents));
}
