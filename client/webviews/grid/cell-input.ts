import { element, withAttributes } from '../shared/dom';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/**
 * The text box over the active cell. It holds the focus even while it is idle and unseen, so that the first
 * key of an input method, and the editor's own Copy and Paste, arrive like any other.
 */
export class CellInput {
  readonly box = withAttributes(element('input'), {
    spellcheck: 'false',
    autocomplete: 'off',
    'aria-controls': 'table',
    'aria-describedby': 'cell-fault explanation',
  });
  private readonly fault = withAttributes(element('div.fault'), { id: 'cell-fault', role: 'alert' });
  readonly element = element('div.cell-input', this.box, this.fault);
  /** While `typing` over a cell the arrow keys leave it; while `editing` they move the caret. */
  mode: 'idle' | 'typing' | 'editing' = 'idle';

  get isOpen(): boolean {
    return this.mode !== 'idle';
  }

  /** Without `text`, the draft is whatever has just been typed. */
  open(mode: 'typing' | 'editing', text?: string): void {
    this.mode = mode;
    if (text !== undefined) this.box.value = text;
    this.element.classList.add('open');
    this.box.removeAttribute('aria-activedescendant');
  }

  close(): void {
    this.mode = 'idle';
    this.box.value = '';
    this.element.classList.remove('open');
    this.showFault('');
  }

  showFault(message: string): void {
    this.fault.textContent = message;
    this.box.ariaInvalid = String(message !== '');
  }

  describe(title: string, cellId: string): void {
    this.box.ariaLabel = title;
    if (!this.isOpen) this.box.setAttribute('aria-activedescendant', cellId);
  }

  moveTo({ left, top, width, height }: Box): void {
    const { style, classList, parentElement } = this.element;
    Object.assign(style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    // The message opens towards the middle of the view.
    classList.toggle('low', 2 * top > (parentElement?.clientHeight ?? 0));
    classList.toggle('far', 2 * left + width > (parentElement?.clientWidth ?? 0));
  }
}
