import { CATEGORIES } from '@/lib/model/category';
import { CATEGORY_KEYS } from '../ui/keys';
import type { Workspace } from './context';
import { addMask, addRegion, setEdgeToPlayhead } from './media-edits';
import { moveEdge, playSubject, step } from './navigation';
import { decide, decideAlike, takeBack } from './verdicts';

const SKIP_SECONDS = 3;

export interface Shortcut {
  keys: string[];
  does: string;
  /** Whether holding the key repeats it. A held key never makes decisions. */
  repeats?: true;
  /** Gets the place of the pressed key in `keys`. */
  run(workspace: Workspace, which: number): void;
}

const towards = (which: number): 1 | -1 => (which === 0 ? 1 : -1);

export const SHORTCUTS: Record<string, Shortcut[]> = {
  Moving: [
    {
      keys: ['N', 'Shift+N'],
      does: 'Next or previous undecided',
      repeats: true,
      run: (w, which) => step(w, w.view.undecided, towards(which)),
    },
    {
      keys: ['→', '←'],
      does: 'Next or previous mark',
      repeats: true,
      run: (w, which) => step(w, w.view.marks, towards(which)),
    },
    {
      keys: ['Shift+→', 'Shift+←'],
      does: 'Move the selection’s end by a word',
      repeats: true,
      run: (w, which) => moveEdge(w, 'end', towards(which)),
    },
    {
      keys: ['Shift+↓', 'Shift+↑'],
      does: 'Move its start by a word',
      repeats: true,
      run: (w, which) => moveEdge(w, 'start', towards(which)),
    },
    { keys: ['Escape'], does: 'Select nothing', run: (w) => w.select(undefined) },
  ],
  Deciding: [
    { keys: ['H'], does: 'Hide', run: (w) => decide(w, 'hide') },
    { keys: ['K'], does: 'Keep', run: (w) => decide(w, 'keep') },
    {
      keys: ['Shift+H', 'Shift+K'],
      does: 'The same for all proposals of these words',
      run: (w, which) => decideAlike(w, which === 0 ? 'hide' : 'keep'),
    },
    {
      keys: CATEGORY_KEYS,
      does: 'Hide as a category',
      run: (w, which) => w.subject?.ranges && decide(w, 'hide', CATEGORIES[which]),
    },
    { keys: ['Delete', 'Backspace'], does: 'Take back your decision', run: takeBack },
    { keys: ['Ctrl+Z'], does: 'Undo your last decision', run: (w) => w.session.undo() },
    { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], does: 'Redo', run: (w) => w.session.redo() },
  ],
  Playing: [
    { keys: ['Space'], does: 'Play or pause', run: (w) => w.playhead.toggle() },
    { keys: ['P'], does: 'Play the selection', run: playSubject },
    {
      keys: ['L', 'J'],
      does: `${SKIP_SECONDS} seconds on or back`,
      repeats: true,
      run: (w, which) => w.playhead.seek(w.playhead.time + towards(which) * SKIP_SECONDS),
    },
    {
      keys: ['.', ','],
      does: 'One frame on or back',
      repeats: true,
      run: (w, which) => w.playhead.stepFrames(towards(which)),
    },
  ],
  'Sound and picture': [
    { keys: ['R'], does: 'Add an audio region', run: (w) => addRegion(w) },
    { keys: ['M'], does: 'Add a mask; arrows move it, Shift resizes', run: (w) => addMask(w) },
    {
      keys: ['[', ']'],
      does: 'Start or end it at the playhead',
      run: (w, which) => setEdgeToPlayhead(w, which === 0 ? 'start' : 'end'),
    },
  ],
};
