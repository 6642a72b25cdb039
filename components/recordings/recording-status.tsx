import type { ReactNode } from 'react';
import type { DocumentView, TrackView } from '@/lib/model/api';
import { counted } from '@/lib/text/plural';
import { request } from '../api/client';
import { Button } from '../ui/button';
import { Notice, Progress } from '../ui/feedback';
import { Row, Spacer, Stack } from '../ui/layout';
import { useTask } from '../ui/use-task';
import styles from './recordings.module.css';
import { isAlignable, type Problem, workOn } from './wording';

export function align({ id }: TrackView): Promise<void> {
  return request('POST', `/tracks/${id}/word-times`);
}

/** The progress of the first of these recordings that the server is at work on. */
export function RecordingProgress({ tracks }: { tracks: readonly TrackView[] }): ReactNode {
  const works = tracks.flatMap((track) => workOn(track) ?? []);
  const work = works.find(({ value }) => value) ?? works[0];
  return work && <Progress {...work} />;
}

export function Problems({
  problems,
  action,
}: {
  problems: readonly Problem[];
  /** Shown beside each problem. */
  action?: ReactNode;
}): ReactNode {
  return (
    <Stack gap={1}>
      {problems.map(({ tone, text }, at) => (
        <Notice key={at} tone={tone}>
          <div className={styles.problem}>
            {text}
            {action}
          </div>
        </Notice>
      ))}
    </Stack>
  );
}

/** Offers to align the recordings that were added before Sotto did that by itself. */
export function AlignAll({
  documents,
  onChanged,
}: {
  documents: readonly DocumentView[];
  onChanged(): Promise<unknown>;
}): ReactNode {
  const { busy, error, run } = useTask();
  const tracks = documents.flatMap((document) =>
    document.tracks.filter(
      (track) => !track.alignment && track.status !== 'failed' && isAlignable(document, track),
    ),
  );
  async function alignAll(): Promise<void> {
    const results = await Promise.allSettled(tracks.map(align));
    await onChanged();
    const refused = results.find((result) => result.status === 'rejected');
    if (refused) throw refused.reason;
  }
  if (tracks.length === 0) return null;
  return (
    <Notice tone={error ? 'error' : 'info'}>
      <Row>
        {error ??
          `Not aligned yet: ${counted(tracks.length, 'recording')}. Sotto can find when each word is spoken, and then hums only the names.`}
        <Spacer />
        <Button disabled={busy} onClick={() => run(alignAll)}>
          Align now
        </Button>
      </Row>
    </Notice>
  );
}
