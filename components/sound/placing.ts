// Making audio regions, and saying where a hidden mention is spoken or that it is not.
import type { Draft, RegionDecision } from '@/lib/model/decision';
import { rangeOf } from '@/lib/model/mention';
import { clipped, overlaps, type Range, shifted } from '@/lib/model/range';
import type { StandIn } from '@/lib/model/sound';
import { placementsOf } from '../decisions/changes';
import { heardIn, saveAndSelect } from '../decisions/media-edits';
import { hummedTimeOf, isWhole, type Mark, needsListening } from '../view/view';
import type { Workspace } from '../workspace/context';
import { markAt, selectedHidden, timeOfText } from '../workspace/navigation';
import type { ExcerptPlayer } from './excerpt-player';
import { stepToUnsettled } from './queue';

const NEW_REGION_SECONDS = 1;
const NUDGE_SECONDS = 0.1;
export const HOW_TO_PLACE =
  'Drag on the waveform where it is spoken, or press [ and ] there and then R.';

/**
 * Cuts a time to the extent of the recordings. A margin may reach past their ends, where there is
 * nothing to hear.
 */
export function audiblePartOf({ playhead: { extent } }: Workspace, time: Range): Range {
  return overlaps(time, extent) ? clipped(time, extent) : time;
}

function regionAt(workspace: Workspace, time: Range): Draft<RegionDecision> {
  const { start, end } = audiblePartOf(workspace, time);
  return { kind: 'region', verdict: 'hide', start, end, heardIn: heardIn(workspace) };
}

/** Records where a mention is spoken, replacing any "not spoken" that the user had put on it. */
function place(workspace: Workspace, mark: Mark, time: Range, sound?: StandIn): void {
  const draft = { ...regionAt(workspace, time), mention: rangeOf(mark), ...(sound && { sound }) };
  const denied = placementsOf(mark, workspace.own).find(({ unspoken }) => unspoken);
  saveAndSelect(workspace, draft, denied);
}

/** A drag places the selected mention, unless that is known to be spoken elsewhere. */
export function drawRegion(workspace: Workspace, drawn: Range): void {
  if (!workspace.canDecide || !workspace.sound) return;
  const mark = selectedHidden(workspace);
  const known = mark && !mark.unsure && (hummedTimeOf(mark) ?? timeOfText(workspace, mark));
  if (mark && (!known || overlaps(known, drawn))) place(workspace, mark, drawn);
  else saveAndSelect(workspace, regionAt(workspace, drawn));
}

/** Confirms the time of the selected mention. Without one, adds a region at the playhead. */
export function addRegion(workspace: Workspace, player: ExcerptPlayer, sound?: StandIn): void {
  const { canDecide, playhead, selection, suggestion, view } = workspace;
  if (!canDecide || !workspace.sound) return;
  const range = selection?.ranges?.[0];
  const selected = range && markAt(workspace, range);
  const time =
    selected && (suggestion ?? hummedTimeOf(selected) ?? timeOfText(workspace, selected));
  // Selecting a mention without a time did not move the playhead, so its position says nothing of
  // that mention.
  if (selected && !time)
    return player.set({ error: `No time is known for this mention. ${HOW_TO_PLACE}` });
  const mark = selectedHidden(workspace);
  if (!mark || !time) {
    const now = { start: playhead.time, end: playhead.time + NEW_REGION_SECONDS };
    return saveAndSelect(workspace, regionAt(workspace, now));
  }
  const [placed] = placementsOf(mark, view.regions);
  if (placed && !suggestion && !mark.sound) return workspace.select(placed.id);
  place(workspace, mark, time, sound);
  if (needsListening(mark)) stepToUnsettled(workspace, player, mark);
}

/**
 * Whether "not spoken" may be put on a mention. Not if its time is sure: one slipped key would
 * leave the name audible.
 */
export function mayBeUnspoken(mark: Mark): boolean {
  return needsListening(mark) || isWhole(mark);
}

export function sayNotSpoken(workspace: Workspace, player: ExcerptPlayer): void {
  const { canDecide, sound, session, own } = workspace;
  const mark = selectedHidden(workspace);
  if (!canDecide || !sound || !mark || !mayBeUnspoken(mark)) return;
  const draft = { ...regionAt(workspace, { start: 0, end: 0 }), mention: rangeOf(mark) };
  const isHere = (each: RegionDecision): boolean => each.heardIn?.[0]?.trackId === sound.id;
  session.decide(
    [{ ...draft, verdict: 'keep', unspoken: true }],
    placementsOf(mark, own)
      .filter(isHere)
      .map(({ id }) => id),
  );
  if (!stepToUnsettled(workspace, player, mark)) workspace.playhead.pause();
}

/** Starts or ends the suggestion at the playhead. The other edge gives way if it has to. */
export function suggestEdge(workspace: Workspace, edge: keyof Range): void {
  const { canDecide, sound, playhead, suggestion, suggest } = workspace;
  const mark = selectedHidden(workspace);
  if (!canDecide || !sound || !mark) return;
  const now = playhead.time;
  const before = suggestion ?? hummedTimeOf(mark);
  const moved = before && { start: before.start, end: before.end, [edge]: now };
  const fresh = { start: now, end: now + NEW_REGION_SECONDS };
  if (moved && moved.start < moved.end) suggest(moved);
  else suggest(edge === 'start' ? fresh : shifted(fresh, -NEW_REGION_SECONDS));
}

/** Moves the suggestion a little, and plays it there. */
export function nudgeSuggestion(workspace: Workspace, direction: 1 | -1): void {
  const { suggestion, suggest, playhead } = workspace;
  if (!suggestion) return;
  const moved = shifted(suggestion, direction * NUDGE_SECONDS);
  suggest(moved);
  playhead.play(moved);
}

export function setStandIn(workspace: Workspace, region: RegionDecision, sound: StandIn): void {
  saveAndSelect(workspace, { ...region, sound }, region);
}
