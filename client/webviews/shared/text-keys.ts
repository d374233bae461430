export type Shortcut = 'undo' | 'redo' | 'selectAll';

/** Ctrl, or Cmd on a Mac, where Ctrl with a letter moves the caret. With Alt it may be AltGr, which types. */
function isCommand({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !altKey && (metaKey || (ctrlKey && !navigator.userAgent.includes('Macintosh')));
}

export function shortcutOf(event: KeyboardEvent): Shortcut | undefined {
  const { key, code, shiftKey, isComposing } = event;
  if (isComposing || !isCommand(event)) return undefined;
  // On a keyboard without Latin letters, shortcuts go by the key's position.
  const letter = (/^[ -~]+$/.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (shiftKey) return undefined;
  return letter === 'y' ? 'redo' : letter === 'a' ? 'selectAll' : undefined;
}

/**
 * Undoes, redoes or selects all in the text box that has the focus, and says whether the key was one of those.
 *
 * Left to the editor, Undo in a custom editor acts on the document. Merely keeping the key from the editor is
 * not enough: on a Mac these keys work through the menu bar, whose shortcuts are off while a webview has the
 * focus. Cut, Copy and Paste must go on to the editor, which sends them back to the page.
 */
export function actInTextBox(event: KeyboardEvent): boolean {
  const shortcut = shortcutOf(event);
  if (!shortcut) return false;
  event.preventDefault();
  event.stopPropagation();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else reaches a text box's own history
  document.execCommand(shortcut);
  return true;
}
