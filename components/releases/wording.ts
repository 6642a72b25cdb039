import { ACCESS_LABELS, type ReleaseView } from '@/lib/model/release';
import { counted } from '@/lib/text/plural';
import { formatBytes, formatDate } from '../ui/format';

const STAGES: Record<ReleaseView['stage'], string> = {
  candidate: 'Not yet in review',
  review: 'In review',
  superseded: 'Replaced',
  published: 'Published',
};

export function titleOf({ stage, number, options }: ReleaseView): string {
  return `${stage === 'published' ? 'Release' : 'Candidate'} ${number}: ${options.title}`;
}

export function stageLabel({ status, stage }: ReleaseView): string {
  return status === 'failed' ? 'Failed' : STAGES[stage];
}

export function factsOf({ createdAt, documentIds, access, bytes }: ReleaseView): string {
  return [
    formatDate(createdAt),
    counted(documentIds.length, 'document'),
    ACCESS_LABELS[access],
    bytes && formatBytes(bytes),
  ]
    .filter(Boolean)
    .join(' · ');
}
