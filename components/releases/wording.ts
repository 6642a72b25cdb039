import { ACCESS_LABELS, type FindingKind, type ReleaseView } from '@/lib/model/release';
import { counted } from '@/lib/text/plural';
import { describeMedia } from '../recordings/media-picker';
import { formatBytes, formatDate } from '../ui/format';

const STAGES: Record<ReleaseView['stage'], string> = {
  candidate: 'Not yet in review',
  review: 'In review',
  superseded: 'Replaced',
  published: 'Published',
};

/** How to mend each kind of finding. Every remedy but consent then needs a new candidate. */
export const REMEDIES: Partial<Record<FindingKind, string>> = {
  later: 'Make a new candidate, which will hide it.',
  name: 'Hide it where it stands, and make a new candidate.',
  opaque: 'Look at it in the package. If it names someone, upload the document without it.',
  audible: 'Listen to the place, put a region on the name, and make a new candidate.',
  spoken:
    'Put its region where it is heard, or remove the region so that Sotto places it. Then make a new candidate.',
  unsure:
    'Listen to each in its document. Confirm it, move it or say that it is not spoken, and make a new candidate.',
  untyped:
    'Listen to each in its document. Silence it or say that it is fine, and make a new candidate.',
  unaligned:
    'Align the recording, or replace it if it is the wrong one. A candidate can also leave it out.',
  untimed:
    'Align the recording, or say for each mention where it is spoken or that it is not. Then make a new candidate.',
  outside:
    'Open the document’s recordings in the list of documents, and check them and their offsets.',
  visible: 'Make a new candidate. If it is found again, leave the picture out.',
  unmasked:
    'Watch the video, and mask what gives a name away. A candidate can also leave the picture out.',
  unconfirmed: 'Confirm or dismiss each proposed mask, and make a new candidate.',
  undecided: 'Hide or keep each of them, and make a new candidate.',
  disagreement: 'Have an adjudicator rule on them, and make a new candidate.',
  unfinished: 'Have its annotators finish it, and make a new candidate.',
};

export const PUBLISHED_REMEDY =
  'Published files never change. Publish a new candidate, and delete this release to stop its downloads.';

export function titleOf({ stage, number, options }: ReleaseView): string {
  return `${stage === 'published' ? 'Release' : 'Candidate'} ${number}: ${options.title}`;
}

export function stageLabel({ status, stage }: ReleaseView): string {
  return status === 'failed' ? 'Failed' : STAGES[stage];
}

export function factsOf({ createdAt, documentIds, access, bytes, options }: ReleaseView): string {
  return [
    formatDate(createdAt),
    counted(documentIds.length, 'document'),
    ...(options.media ? describeMedia(options.media) : []),
    ACCESS_LABELS[access],
    bytes && formatBytes(bytes),
  ]
    .filter(Boolean)
    .join(' · ');
}
