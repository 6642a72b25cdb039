import type { ReactNode } from 'react';
import type { DocumentView } from '@/lib/model/api';
import {
  chosenTracks,
  type MediaChoice,
  WORD_TIER_FILES,
  WORD_TIER_FORMATS,
  type WordTierFormat,
} from '@/lib/model/media-choice';
import { counted } from '@/lib/text/plural';
import { Checkbox, Field, Select } from '../ui/field';
import { Stack } from '../ui/layout';
import styles from './recordings.module.css';

const RECORDINGS: Record<MediaChoice['recordings'], string> = {
  all: 'Sound and picture',
  sound: 'Sound only',
  none: 'No recordings',
};

/** Describes how a choice differs from the default, which is all recordings and nothing else. */
export function describeMedia({ recordings, leftOut, wordTier }: MediaChoice): string[] {
  return [
    ...(recordings === 'all' ? [] : [RECORDINGS[recordings].toLowerCase()]),
    ...(recordings !== 'none' && leftOut.length > 0
      ? [`${counted(leftOut.length, 'recording')} left out`]
      : []),
    ...(wordTier ? ['with word times'] : []),
  ];
}

/** The choice without the recordings of other documents, which the server would refuse. */
export function mediaWithin(documents: readonly DocumentView[], media: MediaChoice): MediaChoice {
  const ids = new Set(documents.flatMap(({ tracks }) => tracks.map(({ id }) => id)));
  return { ...media, leftOut: media.leftOut.filter((id) => ids.has(id)) };
}

interface MediaPickerProps {
  /** The documents that are chosen for the export or the candidate. */
  documents: readonly DocumentView[];
  media: MediaChoice;
  onChange(media: MediaChoice): void;
}

/** What an export or a candidate holds of the recordings. */
export function MediaPicker({ documents, media, onChange }: MediaPickerProps): ReactNode {
  const { recordings, leftOut, wordTier } = media;
  const all = documents.flatMap(({ tracks, fileName: documentName }) =>
    tracks.filter(({ replacesId }) => !replacesId).map((track) => ({ ...track, documentName })),
  );
  if (all.length === 0) return null;
  const offered = chosenTracks(all, { recordings, leftOut: [] });
  const include = (id: string, isIn: boolean): void =>
    onChange({
      ...media,
      leftOut: isIn ? leftOut.filter((each) => each !== id) : [...leftOut, id],
    });
  return (
    <Stack gap={2}>
      <div className={styles.pair}>
        <Field label="Recordings">
          <Select
            value={recordings}
            onChange={({ target }) =>
              onChange({ ...media, recordings: target.value as MediaChoice['recordings'] })
            }
          >
            {Object.entries(RECORDINGS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Word times">
          <Select
            value={wordTier ?? ''}
            onChange={({ target }) =>
              onChange({ ...media, wordTier: (target.value as WordTierFormat | '') || undefined })
            }
          >
            <option value="">None</option>
            {WORD_TIER_FORMATS.map((format) => (
              <option key={format} value={format}>
                {WORD_TIER_FILES[format].label}
              </option>
            ))}
          </Select>
        </Field>
      </div>
      {(offered.length > 1 || offered.some(({ id }) => leftOut.includes(id))) && (
        <Stack gap={1} className={styles.tracks} role="group" aria-label="Recordings to include">
          {offered.map(({ id, fileName, documentName }) => (
            <Checkbox
              key={id}
              checked={!leftOut.includes(id)}
              onChange={({ target }) => include(id, target.checked)}
            >
              {fileName} {documents.length > 1 && <span className="muted">of {documentName}</span>}
            </Checkbox>
          ))}
        </Stack>
      )}
    </Stack>
  );
}
