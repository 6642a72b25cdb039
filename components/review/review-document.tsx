import { Play } from 'lucide-react';
import { Fragment, type ReactNode, useRef, useState } from 'react';
import useSWRImmutable from 'swr/immutable';
import { shifted } from '@/lib/model/range';
import type { ReviewDocument, ReviewMark } from '@/lib/model/review';
import { type ApiError, request } from '../api/client';
import { Button } from '../ui/button';
import { Notice } from '../ui/feedback';
import { Checkbox } from '../ui/field';
import { Stack } from '../ui/layout';
import { MadeMark, MarkForm } from './marks';
import { Player, playFrom, spanOf } from './player';
import styles from './review.module.css';
import type { ReviewPaths } from './use-review-request';
import { explained, filled, useWords } from './words';

export function DocumentToReview({
  paths,
  documentId,
  marks,
}: {
  paths: ReviewPaths;
  documentId: string;
  marks: ReviewMark[];
}): ReactNode {
  const words = useWords();
  const { data, error } = useSWRImmutable<ReviewDocument, ApiError>(
    `${paths.candidate}/documents/${documentId}`,
    (path: string) => request<ReviewDocument>('GET', path),
  );
  const [chosen, choose] = useState<number>();
  const [onlyChanges, setOnlyChanges] = useState(false);
  const players = useRef(new Map<string, HTMLVideoElement | null>());
  if (!data)
    return error ? <Notice tone="error">{explained(words, error)}</Notice> : <p>{words.loading}</p>;

  const { passages, tracks, language } = data;
  const [first] = tracks;
  const changes = passages.filter(({ changed }) => changed).length;
  const rows = passages.map(({ label, text, time, kind, changed }, at) => {
    const own = marks.filter(({ passage }) => passage === at);
    if (onlyChanges && !changed && own.length === 0) return null;
    return (
      <Fragment key={at}>
        <button
          className={styles.passage}
          data-kind={kind}
          data-marked={own.length > 0 || undefined}
          aria-expanded={at === chosen}
          onClick={() => choose(at === chosen ? undefined : at)}
        >
          {changed && <span className={styles.changed}>{words.changed}</span>}
          {label && <span className={styles.label}>{label}</span>}
          <span lang={kind ? undefined : language} dir="auto">
            {text}
          </span>
        </button>
        {own.map((mark) => (
          <MadeMark key={mark.id} paths={paths} mark={mark} />
        ))}
        {at === chosen && (
          <MarkForm
            {...{ paths, documentId }}
            place={{ passage: at }}
            onClose={() => choose(undefined)}
          >
            {time && first && (
              <Button
                onClick={() => playFrom(players.current.get(first.id)!, time.start + first.offset)}
              >
                <Play /> {words.listen}
              </Button>
            )}
          </MarkForm>
        )}
      </Fragment>
    );
  });
  const hidden = rows.filter((row, at) => row && passages[at]!.kind === 'hidden');
  return (
    <Stack gap={4}>
      {tracks.map((track) => (
        <Player key={track.id} {...{ paths, documentId, track, players }} />
      ))}
      {marks.map(
        (mark) =>
          mark.time && (
            <MadeMark
              key={mark.id}
              paths={paths}
              mark={mark}
              where={spanOf(shifted(mark.time, first?.offset ?? 0))}
            />
          ),
      )}
      {changes > 0 && (
        <Checkbox checked={onlyChanges} onChange={({ target }) => setOnlyChanges(target.checked)}>
          {filled(words.onlyChanges, changes)}
        </Checkbox>
      )}
      <div>{rows.filter((_, at) => passages[at]!.kind !== 'hidden')}</div>
      {hidden.length > 0 && (
        <details>
          <summary className="muted">{words.hidden}</summary>
          {hidden}
        </details>
      )}
    </Stack>
  );
}
