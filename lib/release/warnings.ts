import type { Proposal } from '@/lib/model/mention';
import { overlaps, shifted } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { standingDecisions } from '@/lib/plan/standing';
import { undecided } from '@/lib/plan/undecided';
import type { Name } from '@/lib/model/entity';
import { counted } from '@/lib/text/plural';
import type { ReleaseDocument } from './document';

const EXAMPLES_SHOWN = 5;

/** What may still give someone away. These quote the original: they are for the manager alone. */
export function warningsFor(
  document: ReleaseDocument,
  proposals: readonly Proposal[],
  hiddenElsewhere: readonly Name[],
): string[] {
  const { content, layers, rulings, plan, tracks, fileName } = document;
  const warnings: string[] = [];

  const open = undecided(
    content,
    proposals,
    standingDecisions(layers, rulings),
    plan.spans,
    hiddenElsewhere,
  );
  if (open.length > 0) {
    const texts = [...new Set(open.map(indexOf(content).textOf))];
    const examples =
      texts.slice(0, EXAMPLES_SHOWN).join(', ') + (texts.length > EXAMPLES_SHOWN ? ', …' : '');
    warnings.push(
      `${fileName}: ${counted(open.length, 'undecided proposal')} left in the text (${examples}).`,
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
