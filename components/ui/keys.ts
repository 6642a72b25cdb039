import { useEffect, useEffectEvent } from 'react';

/** The key for each of the categories, in their order. */
export const CATEGORY_KEYS = [...'1234567890', 'O'];

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};
const PUNCTUATION_CODES: Record<string, string> = {
  Comma: ',',
  Period: '.',
  BracketLeft: '[',
  BracketRight: ']',
};

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** A key press as it is shown to people, such as `Shift+N`. On a Cyrillic or other layout, a key counts by its place. */
export function keyOf({ key, code, shiftKey, ctrlKey, metaKey, altKey }: Press): string {
  const byPlace = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? PUNCTUATION_CODES[code];
  const pressed = /^[^\0-~]$/u.test(key) ? (byPlace ?? key) : key;
  // Layouts differ in which of Shift and AltGr a digit or a bracket needs.
  if (/^[^\p{L} ]$/u.test(pressed))
    return (ctrlKey || metaKey) && !altKey ? `Ctrl+${pressed}` : pressed;
  const name = KEY_NAMES[pressed] ?? (pressed.length === 1 ? pressed.toUpperCase() : pressed);
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/**
 * Listens to the page's key presses, except those meant for a field or a dialog. With `'first'` it
 * runs before the other listeners, and can keep a key from them by preventing its default.
 */
export function useKeys(onKey: (key: string, event: KeyboardEvent) => void, turn?: 'first'): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // A `select` keeps the focus after a choice, and Ctrl+Z must still reach the page then.
    const fields = event.ctrlKey || event.metaKey ? 'input, textarea' : 'input, select, textarea';
    const isTaken =
      (event.target as Element).closest(fields) ?? document.querySelector('dialog[open]');
    if (!isTaken && !event.defaultPrevented) onKey(keyOf(event), event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener, turn === 'first');
    return () => removeEventListener('keydown', listener, turn === 'first');
  }, [turn]);
}
