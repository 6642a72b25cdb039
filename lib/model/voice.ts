import type { Segment } from './segment';

type Voiced = Pick<Segment, 'speaker' | 'role'>;

/**
 * Whether two tiers can be about the same speech. A tier of phones or translations that names no
 * speaker can be anyone's. Two tiers of running text that name none are two speakers.
 */
export function shareVoice(a: Voiced, b: Voiced): boolean {
  if (a.speaker && b.speaker) return a.speaker === b.speaker;
  return Boolean((!a.speaker && a.role) || (!b.speaker && b.role));
}
