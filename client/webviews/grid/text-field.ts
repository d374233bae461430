import { element, withAttributes } from '../shared/dom';
import { keepForTextBox } from './keyboard';

/** A text box for one piece of the document. Enter, or leaving it, enters the text; Escape gives it up. */
export class TextField {
  readonly element: HTMLInputElement;
  private shown = '';

  constructor(
    attributes: Record<string, string>,
    private readonly onEnter: (text: string, before: string) => void,
  ) {
    this.element = withAttributes(element('input'), { spellcheck: 'false', ...attributes });
    this.element.addEventListener('blur', () => this.commit());
    this.element.addEventListener('keydown', (event) => {
      if (event.isComposing) return;
      if (event.key === 'Enter') this.commit();
      else if (event.key === 'Escape') this.element.value = this.shown;
      else if (this.hasDraft) keepForTextBox(event);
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
    if (!this.hasDraft) return;
    const text = this.element.value;
    this.element.value = this.shown;
    this.onEnter(text, this.shown);
  }

  private get hasDraft(): boolean {
    return this.element.value !== this.shown;
  }
}
