import type { Proposal } from '@/lib/model/mention';
import { overlaps, shifted } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { counted } from '@/lib/text/plural';
import type { ReleaseDocument } from './document';

const EXAMPLES_SHOWN = 5;

/** What may still give someone away. These quote the original: they are for the manager alone. */
export function warningsFor(document: ReleaseDocument, open: readonly Proposal[]): string[] {
  const { content, plan, edits, tracks, fileName } = document;
  const warnings: string[] = [];

  if (open.length > 0) {
    const texts = [...new Set(open.map(indexOf(content).textOf))];
    const examples =
      texts.slice(0, EXAMPLES_SHOWN).join(', ') + (texts.length > EXAMPLES_SHOWN ? ', …' : '');
    warnings.push(
      `${fileName}: ${counted(open.length, 'undecided proposal')} left in the text (${examples}).`,
    );
  }
  const doubts = edits.filter(({ doubt }, at) => doubt || plan.spans[at]!.entity.candidates);
  if (doubts.length > 0) {
    warnings.push(
      `${fileName}: Sotto is unsure of ${counted(doubts.length, 'replacement')}. Open the document to review them.`,
    );
  }
  if (plan.untimed.length > 0 && tracks.some(({ hasSound }) => hasSound)) {
    warnings.push(
      `${fileName}: no time is known for ${counted(plan.untimed.length, 'hidden mention')}, which may still be heard. Give each an audio region.`,
    );
  }
  for (const track of tracks) {
    const length = { start: 0, end: track.duration };
    const outside = plan.regions.filter(
      (region) => !overlaps(shifted(region, track.offset), length),
    );
    if (track.hasSound && outside.length > 0) {
      warnings.push(
        `${track.fileName}: ${counted(outside.length, 'audio region')} outside the recording. Is it the right one for this transcript?`,
      );
    }
    if (track.hasPicture && !plan.masks.some(({ trackId }) => trackId === track.id)) {
      warnings.push(`${track.fileName}: no mask was drawn, so all of the picture is visible.`);
    }
  }
  return warnings;
}
