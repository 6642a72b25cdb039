import { useMemo } from 'react';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { NO_TEAM_NAMES, type TeamNames } from '@/lib/detect/team';
import type { DocumentView } from '@/lib/model/api';
import { groupBy } from '@/lib/model/group-by';
import type { IndexEntry } from '@/lib/model/hidden-names';
import type { Scheme } from '@/lib/model/scheme';
import type { Label } from '@/lib/pseudonyms/labels';
import { useApi } from '../api/client';
import type { Answer } from '../api/loaded';
import type { Guidance } from '../view/messages';

/** The paths that a document's guidance is read from. */
export function guidancePaths({
  id,
  projectId,
}: DocumentView): Record<'settings' | 'scheme' | 'elsewhere' | 'labels', string> {
  const base = `/projects/${projectId}`;
  return {
    settings: `/documents/${id}/detection`,
    scheme: `${base}/scheme`,
    elsewhere: `${base}/team-names?except=${id}`,
    labels: `${base}/labels`,
  };
}

/** The team's names as entries before and after a document's own. They do not say who hid them. */
function indexFrom({ hidden, kept, earlier = 0 }: TeamNames, documentId: string): IndexEntry[] {
  const entries = hidden.flatMap(({ name, category, documentIds }, at) =>
    documentIds.map((id) => ({ id, at, name: { name, category, by: [''] } })),
  );
  const others = Array.from(
    groupBy(entries, ({ id }) => id),
    ([id, own]): IndexEntry => ({
      ...{ documentId: id, hidden: own.map(({ name }) => name), kept: [], takenWords: [] },
      addedAt: own.at(-1)!.at,
    }),
  );
  const empty = { hidden: [], takenWords: [] };
  return [
    ...others,
    { ...empty, documentId, addedAt: earlier - 0.5, kept: [] },
    { ...empty, documentId: '', addedAt: -1, kept },
  ];
}

export function useGuidance(document: DocumentView): Answer<Guidance> {
  const paths = guidancePaths(document);
  const settingsAnswer = useApi<DetectSettings>(paths.settings);
  const schemeAnswer = useApi<Scheme>(paths.scheme);
  // Work can start without these two, which take longest in a large project.
  const elsewhere = useApi<TeamNames>(paths.elsewhere).data ?? NO_TEAM_NAMES;
  const frozen = useApi<{ items: Label[] }>(paths.labels).data?.items;
  const { data: settings } = settingsAnswer;
  const { data: scheme } = schemeAnswer;
  const { id: documentId, projectId } = document;
  const answers = [settingsAnswer, schemeAnswer];
  return {
    data: useMemo(
      () =>
        settings &&
        scheme && {
          projectId,
          documentId,
          settings,
          scheme,
          index: indexFrom(elsewhere, documentId),
          frozen: frozen ?? [],
        },
      [projectId, documentId, settings, scheme, elsewhere, frozen],
    ),
    error: answers.find(({ error }) => error)?.error,
    mutate: () => Promise.all(answers.map(({ mutate }) => mutate())),
  };
}
