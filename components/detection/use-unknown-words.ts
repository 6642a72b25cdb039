import { useEffect, useState } from 'react';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { TeamNames } from '@/lib/detect/team';
import { type UnknownWord, UnknownWords } from '@/lib/detect/unknown-words';
import type { DocumentView } from '@/lib/model/api';
import { messageOf } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';
import { request } from '../api/client';
import { detectOnce, startDetectWorker } from '../proposals/detect-once';

interface Search {
  /** The share of the project's words that has been read. */
  progress: number;
  words?: UnknownWord[];
  error?: string;
}

async function search(
  projectId: string,
  worker: Worker,
  report: (search: Search) => void,
): Promise<void> {
  const { items } = await request<{ items: DocumentView[] }>(
    'GET',
    `/projects/${projectId}/documents`,
  );
  const team = await request<TeamNames>('GET', `/projects/${projectId}/team-names`);
  const total = items.reduce((sum, { wordCount }) => sum + wordCount, 1);
  const unknown = new UnknownWords();
  let read = 0;
  let error: string | undefined;
  let settings: DetectSettings | undefined;
  for (const document of items) {
    const { segments } = await request<Content>('GET', `/documents/${document.id}/content`);
    settings = await request<DetectSettings>('GET', `/documents/${document.id}/detection`);
    const reply = await detectOnce(segments, settings, worker);
    unknown.add(segments, reply.proposals);
    error ??= reply.error;
    read += document.wordCount;
    report({ progress: read / total });
  }
  const settled = [
    ...(settings?.dismissed ?? []),
    ...team.hidden.map(({ name }) => name),
    ...team.kept.map(([words]) => words),
  ];
  report({ progress: 1, words: unknown.list(settled, settings?.language), error });
}

/** Searches all of a project's documents in a worker, for the words that nothing finds. */
export function useUnknownWords(projectId: string): Search {
  const [state, setState] = useState<Search>({ progress: 0 });
  useEffect(() => {
    const worker = startDetectWorker();
    search(projectId, worker, setState).catch((error: unknown) =>
      setState({ progress: 0, error: messageOf(error) }),
    );
    return () => worker.terminate();
  }, [projectId]);
  return state;
}
