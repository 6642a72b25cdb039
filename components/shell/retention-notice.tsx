import type { ReactNode } from 'react';
import type { ProjectView } from '@/lib/model/api';
import { Notice } from '../ui/feedback';
import { formatDate } from '../ui/format';

export const WHAT_GOES =
  'the documents and recordings, all decisions, comments and lists of names (those from deleted documents too), the diary, exports, candidates and keyfiles';

export function RetentionNotice({ project }: { project?: ProjectView }): ReactNode {
  const { state, deleteAt } = project?.originals ?? {};
  if (state === 'deleted')
    return (
      <Notice>This project’s originals have been deleted. Its published releases stay.</Notice>
    );
  if (state !== 'due') return null;
  return (
    <Notice tone="warning">
      On {formatDate(deleteAt!)} the originals are deleted for good: {WHAT_GOES}. Until then a
      manager can download a restricted archive or change the date, under Releases.
    </Notice>
  );
}
