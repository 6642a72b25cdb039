import { Ban } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Range } from '@/lib/model/range';
import type { ReviewMark } from '@/lib/model/review';
import { Button } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Field, TextArea } from '../ui/field';
import { Row, Stack } from '../ui/layout';
import styles from './review.module.css';
import { type ReviewPaths, useReviewRequest } from './use-review-request';
import { useWords } from './words';

interface MarkFormProps {
  paths: ReviewPaths;
  documentId: string;
  place: { passage: number } | Range;
  onClose(): void;
  children?: ReactNode;
}

export function MarkForm({
  paths,
  documentId,
  place,
  onClose,
  children,
}: MarkFormProps): ReactNode {
  const words = useWords();
  const [comment, setComment] = useState('');
  const { busy, error, send } = useReviewRequest(paths);
  return (
    <Stack className={styles.form}>
      <Field label={words.why}>
        <TextArea rows={2} value={comment} onChange={({ target }) => setComment(target.value)} />
      </Field>
      <Notice tone="error">{error}</Notice>
      <Row>
        <Button
          variant="danger"
          disabled={busy}
          onClick={() =>
            send('POST', `/documents/${documentId}/marks`, { ...place, comment }, onClose)
          }
        >
          <Ban /> {words.mark}
        </Button>
        {children}
        <Button variant="quiet" onClick={onClose}>
          {words.cancel}
        </Button>
      </Row>
    </Stack>
  );
}

export function MadeMark({
  paths,
  mark,
  where,
}: {
  paths: ReviewPaths;
  mark: ReviewMark;
  where?: string;
}): ReactNode {
  const words = useWords();
  const { busy, error, send } = useReviewRequest(paths);
  return (
    <Stack gap={2} className={styles.mark}>
      <p>
        <strong>{[words.mark, where].filter(Boolean).join(': ')}</strong>{' '}
        <span dir="auto">{mark.comment}</span>
      </p>
      <Notice tone="error">{error}</Notice>
      <Row>
        <Button disabled={busy} onClick={() => send('DELETE', `/marks/${mark.id}`)}>
          {words.unmark}
        </Button>
      </Row>
    </Stack>
  );
}
