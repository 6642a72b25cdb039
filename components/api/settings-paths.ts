import type { DocumentView } from '@/lib/model/api';

/** The paths that a document's settings are read from. */
export function settingsPaths({
  id,
  projectId,
}: DocumentView): Record<'settings' | 'scheme', string> {
  return { settings: `/documents/${id}/detection`, scheme: `/projects/${projectId}/scheme` };
}
