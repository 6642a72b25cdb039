// What people are told of a recording.
import { type DocumentView, isUnderWay, NO_TRANSCRIPT, type TrackView } from '@/lib/model/api';
import { formatTime } from '../ui/format';

export interface Problem {
  tone: 'warning' | 'error';
  text: string;
}

export function isAlignable({ format, wordCount }: DocumentView, track: TrackView): boolean {
  return track.hasSound && format !== NO_TRANSCRIPT && wordCount > 0;
}

/** What the server is doing with a recording, if anything. */
export function workOn(track: TrackView): { label: string; value?: number } | undefined {
  const { alignment, fileName } = track;
  if (isUnderWay(track)) return { label: 'Preparing the recording', value: track.progress };
  if (alignment?.status === 'queued') return { label: `Waiting to align ${fileName}`, value: 0 };
  if (alignment?.status === 'running')
    return { label: `Aligning the text with ${fileName}`, value: alignment.progress };
  return undefined;
}

export function factsOf(document: DocumentView, track: TrackView): string {
  const { hasPicture, hasSound, duration, alignment, replacesId } = track;
  const replaced = document.tracks.find(({ id }) => id === replacesId);
  return [
    hasPicture ? (hasSound ? 'Video' : 'Video without sound') : 'Audio',
    formatTime(duration),
    alignment?.fits && 'aligned with the text',
    !alignment && isAlignable(document, track) && 'not aligned yet',
    replaced && `to replace ${replaced.fileName}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Where the offset that Sotto found comes from. */
export function sourceOfOffset({ tracks }: DocumentView, { foundOffset }: TrackView): string {
  const other = tracks.find(({ id }) => id === foundOffset?.trackId);
  return other ? `the same sound in ${other.fileName}` : 'the transcript’s times';
}

export function problemsOf(document: DocumentView, track: TrackView): Problem[] {
  const { fileName, error, alignment, duplicateOf, foundOffset } = track;
  const problems: Problem[] = [];
  const warn = (text: string): number => problems.push({ tone: 'warning', text });
  if (error) problems.push({ tone: 'error', text: error });
  // A file that cannot be prepared cannot be aligned either, for the same reason.
  else if (alignment?.error)
    problems.push({ tone: 'error', text: `The text could not be aligned. ${alignment.error}` });
  if (alignment?.fits === false && !isUnderWay(alignment))
    warn(
      `The transcript does not seem to belong to ${fileName}: its words were not found there. If it is the wrong recording, replace it.`,
    );
  if (duplicateOf?.documentId === document.id)
    warn(`${fileName} is the same file as ${duplicateOf.fileName}. Remove one of them.`);
  else if (duplicateOf)
    warn(
      `${fileName} is the same file as ${duplicateOf.fileName} of ${duplicateOf.documentName}. Each copy is hummed only by its own document’s decisions.`,
    );
  if (foundOffset && !foundOffset.isInUse)
    warn(
      `The offset of ${fileName} is ${track.offset.toFixed(3)} s, but by ${sourceOfOffset(document, track)} it should be ${foundOffset.offset.toFixed(3)} s.`,
    );
  return problems;
}
