import { CATEGORIES } from '@/lib/model/category';
import { toggleQueue } from '../adjudication/toggle';
import { setEdgeToPlayhead } from '../decisions/media-edits';
import { stepToOpenMask } from '../decisions/open-masks';
import { stepToUntyped } from '../decisions/untyped-speech';
import { decide, decideAlike, takeBack, withhold } from '../decisions/verdicts';
import type { ExcerptPlayer } from '../sound/excerpt-player';
import { listen } from '../sound/listening';
import { addRegion, nudgeSuggestion, sayNotSpoken, suggestEdge } from '../sound/placing';
import { stepToUnsettled } from '../sound/queue';
import { CATEGORY_KEYS } from '../ui/keys';
import { stepFrame } from '../video/frame-times';
import { addMask } from '../video/mask-edits';
import { trackAllOpen, type Tracker, trackSelected } from '../video/tracking/tracker';
import { needsReview } from '../view/view';
import type { Workspace } from '../workspace/context';
import { moveEdge, playSelection, step, stepSegment, stepWord } from '../workspace/navigation';

const SKIP_SECONDS = 3;

/** The features with a state of their own, which commands drive beside the workspace. */
interface Tools {
  player: ExcerptPlayer;
  tracker: Tracker;
}

export interface Command {
  title: string;
  keys: string[];
  run(workspace: Workspace, tools: Tools): void;
}

/** The groups in which holding a key repeats it. A held key never makes decisions. */
export const REPEATING = ['Moving', 'Playing'];

const command = (title: string, keys: string, run: Command['run']): Command => ({
  title,
  keys: keys.split(' '),
  run,
});
const marksThat = ({ view }: Workspace, fits: (mark: Workspace['view']['marks'][0]) => boolean) =>
  view.marks.filter(fits);
const setEdge = (workspace: Workspace, edge: 'start' | 'end'): void =>
  (workspace.selection?.ranges ? suggestEdge : setEdgeToPlayhead)(workspace, edge);

/** Everything that the keys and the palette can do, by group. */
export const COMMANDS: Record<string, Command[]> = {
  Moving: [
    command('Next undecided', 'N', (w) => step(w, w.view.undecided, 1)),
    command('Previous undecided', 'Shift+N', (w) => step(w, w.view.undecided, -1)),
    command('Next mark', '→', (w) => step(w, w.view.marks, 1)),
    command('Previous mark', '←', (w) => step(w, w.view.marks, -1)),
    command('Next disputed mark', 'D', (w) =>
      step(
        w,
        marksThat(w, ({ state }) => state === 'disputed'),
        1,
      ),
    ),
    command('Next replacement to check', 'Shift+D', (w) => step(w, marksThat(w, needsReview), 1)),
    command('Next word', 'Ctrl+→', (w) => stepWord(w, 1)),
    command('Previous word', 'Ctrl+←', (w) => stepWord(w, -1)),
    command('Next row', '↓', (w) => stepSegment(w, 1)),
    command('Previous row', '↑', (w) => stepSegment(w, -1)),
    command('End the selection a word later', 'Shift+→', (w) => moveEdge(w, 'end', 1)),
    command('End it a word earlier', 'Shift+←', (w) => moveEdge(w, 'end', -1)),
    command('Start it a word later', 'Shift+↓', (w) => moveEdge(w, 'start', 1)),
    command('Start it a word earlier', 'Shift+↑', (w) => moveEdge(w, 'start', -1)),
    command('Select nothing', 'Escape', (w) => w.select(undefined)),
  ],
  Deciding: [
    command('Hide', 'H', (w) => decide(w, 'hide')),
    command('Keep', 'K', (w) => decide(w, 'keep')),
    command('Hide this entity everywhere', 'Shift+H', (w) => decideAlike(w, 'hide')),
    command('Keep all proposals of these words', 'Shift+K', (w) => decideAlike(w, 'keep')),
    command('Withhold from text, sound and picture', 'W', withhold),
    command(
      'Correct the transcription',
      'E',
      (w) => w.selection?.ranges && w.canDecide && w.open('correction'),
    ),
    command('Take back your decision', 'Delete Backspace', takeBack),
    command('Undo', 'Ctrl+Z', (w) => w.session.undo()),
    command('Redo', 'Ctrl+Shift+Z Ctrl+Y', (w) => w.session.redo()),
  ],
  Categories: CATEGORIES.map((category, at) =>
    command(
      `Hide as ${category}`,
      CATEGORY_KEYS[at]!,
      (w) => w.selection?.ranges && decide(w, 'hide', category),
    ),
  ),
  Playing: [
    command(`${SKIP_SECONDS} seconds on`, 'L', ({ playhead }) =>
      playhead.seek(playhead.time + SKIP_SECONDS),
    ),
    command(`${SKIP_SECONDS} seconds back`, 'J', ({ playhead }) =>
      playhead.seek(playhead.time - SKIP_SECONDS),
    ),
    command('One frame on', '.', (w) => stepFrame(w, 1)),
    command('One frame back', ',', (w) => stepFrame(w, -1)),
  ],
  'Sound and picture': [
    command('Play or pause', 'Space', (w) => w.playhead.toggle()),
    command('Play the selection', 'P', (w) => playSelection(w)),
    command('Loop the selection', 'Shift+P', (w) => playSelection(w, true)),
    command('Hear it as released', 'A', (w, { player }) => listen(w, player, 'released')),
    command('Hear the original', 'Q', (w, { player }) => listen(w, player, 'original')),
    command('Show the spectrogram', 'S', (_, { player }) => player.toggleSpectrogram()),
    command('Next mention to place or narrow', 'Shift+R', (w, { player }) =>
      stepToUnsettled(w, player),
    ),
    command('Add an audio region, or confirm the suggested one', 'R', (w, { player }) =>
      addRegion(w, player),
    ),
    command('Move the suggested region earlier', '<', (w) => nudgeSuggestion(w, -1)),
    command('Move it later', '>', (w) => nudgeSuggestion(w, 1)),
    command('This mention is not spoken', 'X', (w, { player }) => sayNotSpoken(w, player)),
    command('Next speech that nobody typed', 'U', (w) => stepToUntyped(w)),
    command('Add a mask (arrows move it, Shift resizes)', 'M', (w) => addMask(w)),
    command('Next mask to confirm', 'Shift+M', stepToOpenMask),
    command('Track the mask', 'T', (w, { tracker }) => trackSelected(w, tracker)),
    command('Track all proposed masks', 'Shift+T', (w, { tracker }) => trackAllOpen(w, tracker)),
    command('Start it at the playhead', '[', (w) => setEdge(w, 'start')),
    command('End it at the playhead', ']', (w) => setEdge(w, 'end')),
  ],
  Tools: [
    command('Comment', 'C', (w) => w.document.sees.colleagues && w.open('comment')),
    command('Concordance: decide in bulk', 'B', (w) => w.open('concordance')),
    command(
      'Adjudicate, or stop',
      'G',
      (w) => w.project.can.includes('ruling.write') && toggleQueue(),
    ),
    command('Search the project', '/', (w) => w.open('search')),
    command('Command palette', 'Ctrl+K', (w) => w.open('palette')),
    command('Keyboard shortcuts', '?', (w) => w.open('shortcuts')),
  ],
};
