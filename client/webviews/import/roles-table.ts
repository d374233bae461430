import {
  statingColumns,
  swapped,
  withColumnRole,
  type Line,
  type Mapping,
} from '../../../core/tables/mapping/mapping';
import type { Preview, TablePreview } from '../../../core/tables/preview-table';
import { withRole, type ImportOptions } from '../../../core/tables/sheet/import-options';
import { ALL_ROLES, isKey, isMeasure, ownerOf, ROLES, type Role } from '../../../core/tables/sheet/roles';
import { columnLetters } from '../../../core/tables/sheet/sheet';
import { count } from '../../../core/wording';
import { button, element, redraw, withAttributes } from '../shared/dom';

const COLUMNS_AT_ONCE = 60;
const LAYOUTS = {
  list: 'One row for each buyer and item',
  'buyers in rows': 'Buyers in rows, items in columns',
  'items in rows': 'Items in rows, buyers in columns',
};

/** What a row of values is called in its menu. */
const ROW_LABELS = { list: 'Values', 'buyers in rows': 'Buyer', 'items in rows': 'Item' };

interface Shown {
  readonly table: TablePreview;
  readonly mapping?: Mapping;
  readonly options: ImportOptions;
}

/** The table, with a menu of roles over each column and beside each row. */
export class RolesTable {
  private readonly bar = element('div.bar');
  private readonly frame = element('div.frame');
  readonly element = withAttributes(element('section.table', this.bar, this.frame), {
    'aria-label': 'The table',
  });
  private shown?: Shown;
  private firstColumn = 0;
  /**
   * The menu that has the focus, and what was shown when it got it. Arrow keys choose every role on the way
   * to the wanted one, and passing "Buyer" must not unseat the column that has that role.
   */
  private editing?: { readonly label: string; readonly from: Shown };
  /** The latest options, which the preview may not show yet. */
  private pending?: Shown;

  constructor(private readonly onChange: (options: ImportOptions) => void) {
    this.frame.addEventListener('keydown', (event) => this.moveAlong(event));
  }

  show({ table, mapping }: Preview, options: ImportOptions): void {
    this.shown = table && { table, mapping, options };
    this.pending = undefined;
    this.draw();
  }

  private draw(): void {
    const { shown } = this;
    this.element.hidden = !shown;
    if (!shown) return;
    const { table, mapping, options } = shown;
    const width = mapping?.columns.length ?? Math.max(0, ...table.rows.map(({ cells }) => cells.length));
    if (this.firstColumn >= width) this.firstColumn = 0;
    const columns = Array.from(
      { length: Math.min(COLUMNS_AT_ONCE, width - this.firstColumn) },
      (_, step) => this.firstColumn + step,
    );
    const turn = (label: string, first: number): HTMLElement | false =>
      first >= 0 &&
      first < width &&
      button('link', label, () => {
        this.firstColumn = first;
        this.draw();
        this.frame.scrollLeft = 0;
      });
    const hasSides = mapping?.kind === 'buyers-by-items' || mapping?.kind === 'list';
    redraw(
      this.bar,
      element('h2', hasSides ? LAYOUTS[mapping.layout] : 'The table'),
      element('span.hint', `${count(table.rowCount, 'row')}, ${count(width, 'column')}`),
      hasSides && button('link', 'Swap buyers and items', () => this.onChange(swapped(options, mapping))),
      turn('Earlier columns', this.firstColumn - COLUMNS_AT_ONCE),
      turn('Later columns', this.firstColumn + COLUMNS_AT_ONCE),
    );

    const { editing } = this;
    const hadFocus = this.frame.contains(document.activeElement);
    const head = element(
      'tr',
      element('td.corner'),
      ...columns.map((column) => this.columnHead(shown, column)),
    );
    const body = table.rows.flatMap((row, index) => {
      const isAfterGap =
        index > 0 && table.rows.length < table.rowCount && row.number > table.rows[index - 1].number + 2;
      const gap = element(
        'tr.gap',
        element('th', '⋮'),
        withAttributes(element('td'), { colspan: String(columns.length) }),
      );
      return [...(isAfterGap ? [gap] : []), this.row(shown, row, columns)];
    });
    this.frame.replaceChildren(element('table', element('thead', head), element('tbody', ...body)));
    for (const part of this.frame.querySelectorAll('thead, tbody')) {
      const menus = [...part.querySelectorAll('select')];
      const current = menus.find(({ name }) => name === editing?.label);
      const stop = current ?? menus.at(0);
      if (stop) stop.tabIndex = 0;
      if (hadFocus) current?.focus({ preventScroll: true });
    }
    this.editing = hadFocus ? editing : undefined;
    if (!hadFocus)
      this.frame.querySelector('.marked')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }

  private columnHead({ table, mapping }: Shown, column: number): HTMLElement {
    const label = columnLetters(column);
    const line = mapping?.columns[column];
    const reading = [line?.name?.replace(/^'/, ''), line?.price].filter(Boolean).join(' at ');
    const heading = table.rows.find(({ number }) => number === mapping?.headingRows.at(-1))?.cells[column];
    const menu =
      line &&
      this.menu(
        label,
        `Role of column ${label}`,
        line.role,
        ALL_ROLES,
        ({ options, mapping: from = mapping }, role) => {
          const changed = withColumnRole(from, column, role);
          return { mapping: changed, options: statingColumns(options, changed) };
        },
      );
    const head = element(
      'th',
      element('div.letter', label, reading !== heading && element('span.reading', reading)),
      menu,
    );
    head.classList.add(toneOf(line));
    head.classList.toggle('marked', table.marked.includes(label));
    return withAttributes(head, { scope: 'col' });
  }

  private row(
    { table, mapping, options }: Shown,
    { number, cells }: TablePreview['rows'][number],
    columns: number[],
  ): HTMLElement {
    const label = String(number);
    const isHeading = mapping?.headingRows.includes(number) === true;
    const isAbove = !isHeading && number < (mapping?.headingRows.at(-1) ?? 0);
    const role = options.ignore?.includes(label) ? 'ignored' : (mapping?.rows[number]?.role ?? 'value');
    const across =
      mapping?.layout === 'list' ? 'nobody' : mapping?.layout === 'items in rows' ? 'buyer' : 'item';
    const roles = ALL_ROLES.filter(
      (each) => each === 'value' || each === role || each === 'ignored' || ownerOf(each) === across,
    );
    const caption = isHeading
      ? element('span.hint', 'Headings')
      : mapping &&
        !isAbove &&
        this.menu(label, `Role of row ${label}`, role, roles, (from, chosen) => ({
          ...from,
          options: withRole(from.options, chosen, [label]),
        }));
    if (caption instanceof HTMLSelectElement) caption.options[0].text = ROW_LABELS[mapping?.layout ?? 'list'];
    const row = element(
      'tr',
      withAttributes(element('th', element('div', element('span.number', label), caption)), { scope: 'row' }),
      ...columns.map((column) => {
        const text = cells.at(column - Number(isHeading && mapping.isShifted)) ?? '';
        const cell = element('td', isHeading && mapping.isShifted && column === 0 ? '' : text);
        if (text.length > 10) cell.title = text;
        cell.classList.toggle(
          'long',
          isHeading &&
            /^.{10,} /.test(text) &&
            text.length < 100 &&
            toneOf(mapping.columns[column]) !== 'ignored',
        );
        cell.classList.add(isAbove || role === 'ignored' ? 'ignored' : toneOf(mapping?.columns[column]));
        cell.classList.toggle('marked', table.marked.includes(columnLetters(column) + label));
        return cell;
      }),
    );
    row.classList.toggle('heading', isHeading);
    row.cells[0].classList.toggle('marked', table.marked.includes(label));
    return row;
  }

  private menu(
    label: string,
    title: string,
    role: Role,
    roles: readonly Role[],
    change: (from: Shown, role: Role) => Omit<Shown, 'table'>,
  ): HTMLSelectElement {
    const options = roles.map((each) =>
      withAttributes(new Option(ROLES[each].label, each, false, each === role), { title: ROLES[each].holds }),
    );
    const menu = withAttributes(element('select', ...options), {
      name: label,
      'aria-label': title,
      tabindex: '-1',
    });
    const begin = (): void => {
      const from = this.pending ?? this.shown;
      if (from && this.editing?.label !== label) this.editing = { label, from };
    };
    menu.addEventListener('focus', begin);
    menu.addEventListener('blur', ({ relatedTarget }) => relatedTarget && (this.editing = undefined));
    menu.addEventListener('change', () => {
      begin();
      if (!this.editing) return;
      this.pending = { ...this.editing.from, ...change(this.editing.from, menu.value as Role) };
      this.onChange(this.pending.options);
    });
    return menu;
  }

  /** Tab stops once among the columns and once among the rows. Left and Right go from menu to menu. */
  private moveAlong(event: KeyboardEvent): void {
    const { target, key } = event;
    if (!(target instanceof HTMLSelectElement) || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return;
    event.preventDefault();
    const menus = [...(target.closest('thead, tbody')?.querySelectorAll('select') ?? [])];
    const next = menus[menus.indexOf(target) + (key === 'ArrowLeft' ? -1 : 1)] as
      HTMLSelectElement | undefined;
    if (!next) return;
    [target.tabIndex, next.tabIndex] = [-1, 0];
    next.focus();
  }
}

function toneOf(line: Line | undefined): string {
  if (!line) return 'plain';
  return line.role === 'ignored'
    ? 'ignored'
    : isKey(line.role)
      ? 'key'
      : isMeasure(line.role)
        ? 'measure'
        : 'attribute';
}
