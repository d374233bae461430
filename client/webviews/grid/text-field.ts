import { element, withAttributes } from '../shared/dom';
import { actInTextBox, shortcutOf } from '../shared/text-keys';

/** A text box for one piece of the document. Enter, or leaving it, enters the text; Escape gives it up. */
export class TextField {
  readonly element: HTMLInputElement;
  private shown = '';
  /** Whether Undo and Redo are about typing in this box, rather than about the document. */
  private isTypedIn = false;

  constructor(
    attributes: Record<string, string>,
    private readonly onEnter: (text: string, before: string) => void,
  ) {
    this.element = withAttributes(element('input'), { spellcheck: 'false', ...attributes });
    this.element.addEventListener('blur', () => this.commit());
    this.element.addEventListener('input', () => (this.isTypedIn = true));
    this.element.addEventListener('keydown', (event) => {
      if (event.isComposing) return;
      if (event.key === 'Enter') this.commit();
      else if (event.key === 'Escape') this.giveUp();
      else if (this.hasDraft || this.isTypedIn || shortcutOf(event) === 'selectAll') actInTextBox(event);
    });
  }

  /** A draft is left as it is. */
  show(text: string): void {
    if (!this.hasDraft && text !== this.shown) this.element.value = text;
    this.shown = text;
  }

  /** Brings back text that was refused, unless something else has been typed since. */
  restore(text: string): void {
    if (!this.hasDraft) this.element.value = text;
  }

  commit(): void {
    const text = this.element.value;
    this.giveUp();
    if (text !== this.shown) this.onEnter(text, this.shown);
  }

  private giveUp(): void {
    this.isTypedIn = false;
    if (this.hasDraft) this.element.value = this.shown;
  }

  private get hasDraft(): boolean {
    return this.element.value !== this.shown;
  }
}
