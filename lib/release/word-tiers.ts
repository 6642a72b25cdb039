import { timedWords } from '@/lib/formats/outputs/timed-words';
import { writeWordTier } from '@/lib/formats/outputs/word-tier';
import { WORD_TIER_FILES, type WordTierFormat } from '@/lib/model/media-choice';
import { foldCorrections, withoutCorrections } from '@/lib/plan/corrections';
import { fits } from '@/lib/plan/timing';
import { pseudonymisedFileName, splitExtension } from '@/lib/pseudonyms/file-names';
import { allTracksOf, type ReleaseDocument } from './document';

/**
 * The pseudonymised words with their times, for each aligned recording that is rendered. Where none
 * is rendered, it is for the first that is aligned.
 */
export function wordTiersOf(
  document: ReleaseDocument,
  format: WordTierFormat,
): { fileName: string; text: string }[] {
  const { content, edits, tracks, recordings = [] } = document;
  const aligned = (tracks.length > 0 ? tracks : allTracksOf(document)).flatMap((track) => {
    const recording = recordings.filter(fits).find(({ id }) => id === track.id);
    return recording ? { ...track, words: recording.alignment.words } : [];
  });
  return aligned.slice(0, tracks.length || 1).map(({ id: key, fileName, words, duration }) => {
    const { stem } = splitExtension(pseudonymisedFileName({ key, fileName }, edits));
    const timed = timedWords(withoutCorrections(content), foldCorrections(content, edits), words);
    return {
      fileName: `${stem}.words${WORD_TIER_FILES[format].extension}`,
      text: writeWordTier(format, timed, duration),
    };
  });
}
