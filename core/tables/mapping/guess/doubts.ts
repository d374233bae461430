import { count } from '../../../wording';
import { isRow, linesText } from '../../sheet/lines';
import { ownerOf, ROLES, type Role } from '../../sheet/roles';
import { cellWithText } from '../../sheet/sheet';
import { leaveOut, type Remedy } from '../../sheet/table-error';
import { labelsOf, type Column, type Draft, type DraftLine } from './draft';
import { sideText, type Side } from './sides';

export interface About {
  readonly text: string;
  readonly likelier: readonly Remedy[];
  readonly lessLikely: readonly Remedy[];
}

const MOST_CITED = 4;

/** The rows, or the columns, that look like something other than buyers or items. They make one question. */
export class Doubts {
  private readonly doubts: { readonly line: DraftLine; readonly looksLike: string }[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly side: Side,
  ) {}

  get isEmpty(): boolean {
    return this.doubts.length === 0;
  }

  /** Until the user answers, the line is left out. */
  add(line: DraftLine, looksLike: string): void {
    line.role = 'ignored';
    this.doubts.push({ line, looksLike });
  }

  /** For an attribute that would describe the other side, so that the table may be the wrong way round. */
  addMisplaced(line: DraftLine, role: Role): void {
    line.role = 'ignored';
    const transpose = isRow(line.label) === (this.side === 'buyer');
    const isFixed = this.draft.columns.some(
      (column) => column.isStated && (column.role === 'buyer' || column.role === 'item'),
    );
    const swap = { label: `Read the rows as ${transpose ? 'items' : 'buyers'}`, options: { transpose } };
    const canSwap = !isFixed && this.draft.options.transpose === undefined;
    this.draft.ask(
      `Cell ${cellWithText(line.place)} looks like the ${ROLES[role].label.toLowerCase()} of ${ownerOf(role) ?? ''}s, not ${sideText(this.side)}.`,
      [...(canSwap ? [swap] : []), leaveOut(line.label), this.keep([line])],
    );
  }

  /** `about` may add to the message, and offer other readings: likelier ones than leaving the lines out, or less likely. */
  ask(about?: (lines: readonly DraftLine[]) => About): void {
    if (this.isEmpty) return;
    const lines = this.doubts.map(({ line }) => line);
    const [first, ...others] = this.doubts
      .slice(0, MOST_CITED)
      .map(({ line, looksLike }) => [cellWithText(line.place), looksLike]);
    const rest = others.map(([cell, looksLike]) => ` ${cell} looks like ${looksLike}.`).join('');
    const uncited =
      lines.length > MOST_CITED ? ` The same goes for ${count(lines.length - MOST_CITED)} more.` : '';
    const { text = '', likelier = [], lessLikely = [] } = about?.(lines) ?? {};
    const keeps = isRow(lines[0].label)
      ? [this.keep(lines)]
      : keepable(lines as Column[]).map((column) => this.keep([column]));
    this.draft.ask(
      `Cell ${first[0]} looks like ${first[1]}, not ${sideText(this.side)}.${rest}${uncited}${text}`,
      [...likelier, leaveOut(labelsOf(lines)), ...lessLikely, ...keeps],
    );
  }

  private keep(lines: readonly DraftLine[]): Remedy {
    const keep = labelsOf(lines);
    return {
      label: `Keep ${linesText(keep)} as ${keep.length > 1 ? `${this.side}s` : sideText(this.side)}`,
      options: { keep },
    };
  }
}

/** Text cannot be values. A heading such as "Age" is surer evidence than the data, so such columns come last. */
function keepable(columns: readonly Column[]): Column[] {
  return columns
    .filter(({ profile }) => profile.numbers.length > 0 || profile.filled === 0)
    .sort((one, other) => Number(one.clues.isFact) - Number(other.clues.isFact))
    .slice(0, MOST_CITED);
}
