import type { Sheet } from '../../../core/grid/sheet';
import { InputError } from '../../../core/market/input-error';
import { cite } from '../../../core/wording';
import type { Outcome } from '../../grid/messages';
import { element } from '../shared/dom';
import { CellInput } from './cell-input';
import { Looks } from './cell-look';
import type { ChosenWidths } from './chosen-widths';
import type { Host } from './host';
import { layoutOf, placeAt, type Position, shownAt } from './layout';
import { clamp, follow, type Selection } from './selection';
import type { StatusLine } from './status-line';
import { cellId, Table } from './table';
import { type Change, checkWritable, typeInto } from './typing';

const LOCKS = {
  unreadable: 'The grid cannot be edited until the errors in the text are mended.',
  'read-only': 'This document is read-only.',
};

/** The grid's own state, which is only the selection, the draft and which fields it shows, and what can be done with them. */
export class Grid {
  readonly element = element('div.grid');
  readonly input = new CellInput();
  readonly table: Table;
  looks: Looks;
  selection: Selection;
  private showsAll = false;
  /** Called when the sheet or the selection has changed. */
  onChange: () => void = () => undefined;

  constructor(
    parent: HTMLElement,
    sheet: Sheet,
    readonly host: Host,
    readonly status: StatusLine,
    widths: ChosenWidths,
  ) {
    const empty = sheet.buyers.length === 0 || sheet.items.length === 0;
    const { firstBuyer, firstItem } = layoutOf(sheet);
    const start = empty ? { row: 0, column: 0 } : { row: firstBuyer, column: firstItem };
    this.selection = { active: start, corner: start };
    this.looks = new Looks(sheet);
    this.element.append(this.input.element);
    parent.append(this.element);
    this.table = new Table(this.element, this.looks, this.selection, widths, () => this.placeInput());
  }

  get sheet(): Sheet {
    return this.looks.sheet;
  }

  /** The selection, and a draft with it, stay with their buyer and item wherever those have moved. */
  show(sent: Sheet, outcome: Outcome | undefined): void {
    const { input, sheet: before, showsAll } = this;
    const sheet = { ...sent, showsAll };
    const moved = (position: Position): Position | undefined => follow(position, before, sheet, input.isOpen);
    const active = moved(this.selection.active);
    const corner = moved(this.selection.corner);
    if (!active && input.isOpen) {
      const title = this.looks.title(this.selection.active);
      this.status.complain(`${cite(input.box.value)} was not entered: the cell for ${title} has gone.`);
      input.close();
    }
    const anchor = clamp(sheet, active ?? this.selection.active);
    this.selection = { active: anchor, corner: active && corner ? clamp(sheet, corner) : anchor };
    this.looks = new Looks(sheet, outcome);
    this.table.show(this.looks);
    this.showSelection();
  }

  /** Shows or hides the attributes and settings that the market does not use. */
  toggleUnused(): void {
    if (!this.commitDraft()) return;
    this.showsAll = !this.showsAll;
    this.show(this.sheet, this.looks.outcome);
  }

  select(active: Position, corner = active, reveal = true): void {
    this.selection = { active: clamp(this.sheet, active), corner: clamp(this.sheet, corner) };
    if (reveal) this.table.reveal(this.selection.corner);
    this.showSelection();
  }

  focus(): void {
    this.input.box.focus({ preventScroll: true });
  }

  /** Opens a draft in the active cell: of what has just been typed, or of the cell's text. */
  startDraft(mode: 'typing' | 'editing'): void {
    const { active } = this.selection;
    const refusal = this.refusalOf(() => checkWritable(this.sheet, active));
    if (refusal) {
      this.input.close();
      this.status.complain(refusal);
      return;
    }
    this.status.tell('');
    this.input.open(mode, mode === 'editing' ? shownAt(this.sheet, placeAt(this.sheet, active)) : undefined);
    this.select(active);
  }

  cancelDraft(): void {
    this.input.close();
    this.showSelection();
  }

  /** Whether the draft is out of the way. One that is refused stays open, with the cause beside it. */
  commitDraft(): boolean {
    const { input } = this;
    if (!input.isOpen) return true;
    const { active } = this.selection;
    const [title, text] = [this.looks.title(active), input.box.value];
    const refusal = this.refusalOf(() => {
      const change = typeInto(this.sheet, active, text);
      this.cancelDraft();
      if (change) this.send(change, (cause) => this.restoreDraft(active, title, text, cause));
    });
    if (refusal) input.showFault(refusal);
    return refusal === undefined;
  }

  /** Carries out a change to the market, or tells the user why not. */
  perform(plan: () => Change | undefined, failure = '', onRefusal?: () => void): void {
    const complain = (cause: string): void => {
      this.status.complain(`${failure} ${cause}`.trim());
      onRefusal?.();
    };
    if (!this.commitDraft()) {
      this.focus();
      return;
    }
    this.status.clear();
    const refusal = this.refusalOf(() => {
      const change = plan();
      if (change) this.send(change, complain);
    });
    if (refusal) complain(refusal);
  }

  private refusalOf(attempt: () => void): string | undefined {
    if (this.sheet.lock) return LOCKS[this.sheet.lock];
    try {
      attempt();
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }

  private send({ action, note = '' }: Change, onRefusal: (cause: string) => void): void {
    this.status.tell(note);
    this.host.request({ kind: 'edit', action }, onRefusal);
  }

  /** Some faults show only in the market as a whole, and so only once the host has tried the edit. */
  private restoreDraft(position: Position, title: string, text: string, cause: string): void {
    const { active } = this.selection;
    const hasMovedOn = Math.abs(active.row - position.row) + Math.abs(active.column - position.column) > 1;
    if (this.input.isOpen || this.host.busy || hasMovedOn || this.looks.title(position) !== title) {
      this.status.complain(`${cite(text)} was not entered for ${title}. ${cause}`);
      return;
    }
    this.status.clear();
    this.input.open('editing', text);
    this.input.showFault(cause);
    this.select(position);
  }

  private showSelection(): void {
    const { active } = this.selection;
    this.table.select(this.selection);
    this.input.describe(this.looks.title(active), cellId(active));
    this.status.explain(
      this.looks.at(active).remark,
      this.looks.hint(active),
      this.looks.outcome?.summary ?? '',
    );
    this.placeInput();
    this.onChange();
  }

  private placeInput(): void {
    this.input.moveTo(this.table.boxOf(this.selection.active));
  }
}
