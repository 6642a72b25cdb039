// Picks the stretch to listen to, and the regions that a release would replace in it.
import { overlaps, type Range, shifted, widened } from '@/lib/model/range';
import type { Region } from '@/lib/model/sound';
import { formerPlacesOf } from '@/lib/plan/offsets';
import { holdingFor, onTrack } from '@/lib/plan/regions';
import { apiUrl } from '../api/client';
import { hummedTimeOf } from '../view/view';
import type { Workspace } from '../workspace/context';
import { selectedHidden, timeOfSelection } from '../workspace/navigation';
import type { ExcerptPlayer } from './excerpt-player';
import type { Excerpt, SoundVersion } from './messages';

/**
 * A region is played with this much sound on each side, so that any unhummed rest of a name is
 * noticed.
 */
const CONTEXT_SECONDS = 0.7;
const FROM_PLAYHEAD_SECONDS = 5;
const MAX_CLIP_SECONDS = 60;

/**
 * The other regions that a release replaces in the heard recording: withheld passages, and the
 * places that regions had before an offset changed.
 */
export function furtherRegions({ view, recordings, sound }: Workspace): Region[] {
  const former = view.regions.flatMap((region) =>
    formerPlacesOf(region, recordings).map((place) => ({ ...place, sound: region.sound })),
  );
  const silent = view.blackouts.map((time) => ({ ...time, sound: 'silence' as const }));
  return holdingFor([...former, ...silent], sound!.id);
}

/** The regions of an export made now, if the suggestion were confirmed. */
function plannedRegions(workspace: Workspace): Region[] {
  const { view, projectData, suggestion } = workspace;
  const narrowed = suggestion && selectedHidden(workspace);
  const derived = view.hidden.flatMap(
    (mark): Region | [] => (mark === narrowed ? suggestion : hummedTimeOf(mark)) ?? [],
  );
  return [...derived, ...view.regions, ...furtherRegions(workspace)].map(
    ({ start, end, sound = projectData.scheme.sound }) => ({ start, end, sound }),
  );
}

/**
 * The heard recording during `time`, which is on the document's timeline, with its planned regions.
 */
export function excerptOf(workspace: Workspace, time: Range): Excerpt {
  const track = workspace.sound!;
  return {
    url: new URL(apiUrl(`/tracks/${track.id}/media`), location.href).href,
    ...shifted(time, track.offset),
    regions: plannedRegions(workspace)
      .filter((region) => overlaps(region, time))
      .map((region) => onTrack(region, track)),
  };
}

/** The selection's time, with a little of what is around it. */
export function closeUpOf(workspace: Workspace): Range | undefined {
  const time = timeOfSelection(workspace);
  return time && widened(time, CONTEXT_SECONDS);
}

export function listen(workspace: Workspace, player: ExcerptPlayer, version: SoundVersion): void {
  const { playhead, sound } = workspace;
  if (!sound) return;
  if (playhead.playing) playhead.pause();
  const { start, end } = closeUpOf(workspace) ?? {
    start: playhead.time,
    end: playhead.time + FROM_PLAYHEAD_SECONDS,
  };
  void player.play(
    excerptOf(workspace, { start, end: Math.min(end, start + MAX_CLIP_SECONDS) }),
    version,
  );
}
