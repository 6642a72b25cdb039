import { useMemo } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { DetectSettings } from '@/lib/detect/recogniser';
import { NO_TEAM_NAMES, type TeamNames } from '@/lib/detect/team';
import type { DocumentView } from '@/lib/model/api';
import type { Scheme } from '@/lib/model/scheme';
import type { Label } from '@/lib/pseudonyms/labels';
import { createPseudonymiser, type Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { type ApiError, useApi } from '../api/client';
import { loadAsset } from '../api/load-asset';
import type { Answer } from '../api/loaded';

/** What the rest of the project has to say about a document. */
export interface Guidance {
  settings: DetectSettings;
  scheme: Scheme;
  pseudonymiser: Pseudonymiser;
  /** The team's names in the other documents. */
  elsewhere: TeamNames;
  frozen: readonly Label[];
}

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

export function useGuidance(document: DocumentView): Answer<Guidance> {
  const paths = guidancePaths(document);
  const settingsAnswer = useApi<DetectSettings>(paths.settings);
  const schemeAnswer = useApi<Scheme>(paths.scheme);
  // Work can start without these two, which take longest in a large project.
  const elsewhere = useApi<TeamNames>(paths.elsewhere).data ?? NO_TEAM_NAMES;
  const frozen = useApi<{ items: Label[] }>(paths.labels).data?.items;
  const { data: settings } = settingsAnswer;
  const { data: scheme } = schemeAnswer;
  const pseudonymiserAnswer = useSWRImmutable<Pseudonymiser, ApiError>(
    scheme && settings && ['pseudonymiser', scheme, settings.language, document.projectId],
    () =>
      createPseudonymiser(
        { scheme: scheme!, language: settings!.language, seed: document.projectId },
        loadAsset,
      ),
    { compare: Object.is, keepPreviousData: true },
  );
  const { data: pseudonymiser } = pseudonymiserAnswer;

  const answers = [settingsAnswer, schemeAnswer, pseudonymiserAnswer];
  return {
    data: useMemo(
      () =>
        settings &&
        scheme &&
        pseudonymiser && { settings, scheme, pseudonymiser, elsewhere, frozen: frozen ?? [] },
      [settings, scheme, pseudonymiser, elsewhere, frozen],
    ),
    error: answers.find(({ error }) => error)?.error,
    mutate: () => Promise.all(answers.map(({ mutate }) => mutate())),
  };
}
