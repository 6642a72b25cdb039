import { type ReactNode, type RefObject, useLayoutEffect, useSyncExternalStore } from 'react';
import type { TextRange } from '@/lib/model/mention';
import { useWorkspace } from '../workspace/context';
import { type RowWord, wordAt } from './timed-words';

/** The name of the highlight in `ui/base.css`. */
const HIGHLIGHT = 'spoken';

/** The letters of a range on the page, if its row is there. Marks cut a row into several nodes. */
function lettersOf(root: Element, { segmentId, start, end }: TextRange): Range | undefined {
  const paragraph = root.querySelector(`[data-segment="${CSS.escape(segmentId)}"]`);
  if (!paragraph) return undefined;
  const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
  const letters = document.createRange();
  for (let at = 0, node; (node = walker.nextNode() as Text | null); at += node.length) {
    if (at <= start && start < at + node.length) letters.setStart(node, start - at);
    if (end > at + node.length) continue;
    letters.setEnd(node, end - at);
    return letters;
  }
  return undefined;
}

/**
 * Scrolls to the letters themselves and not to their row, since a paragraph may be taller than the
 * page.
 */
function keepInSight(scroller: Element, letters: Range): void {
  const [page, word] = [scroller.getBoundingClientRect(), letters.getBoundingClientRect()];
  if (word.top < page.top || word.bottom > page.bottom)
    scroller.scrollBy(0, word.top - page.top - page.height / 4);
}

interface SpokenWordProps {
  words: readonly RowWord[];
  scroller: RefObject<HTMLElement | null>;
}

/** Marks the word that is playing. It is a CSS highlight, so that no row is drawn again for it. */
export function SpokenWord({ words, scroller }: SpokenWordProps): ReactNode {
  const { playhead } = useWorkspace();
  const word = useSyncExternalStore(playhead.subscribe, () =>
    playhead.playing ? wordAt(words, playhead.time) : undefined,
  );
  // Runs after every render of the transcript, which may have replaced the word's text nodes.
  useLayoutEffect(() => {
    const letters = word && scroller.current && lettersOf(scroller.current, word);
    if (!letters || !('highlights' in CSS)) return;
    CSS.highlights.set(HIGHLIGHT, new Highlight(letters));
    return () => void CSS.highlights.delete(HIGHLIGHT);
  });
  useLayoutEffect(() => {
    const letters = word && scroller.current && lettersOf(scroller.current, word);
    if (letters) keepInSight(scroller.current!, letters);
  }, [word, scroller]);
  return null;
}
