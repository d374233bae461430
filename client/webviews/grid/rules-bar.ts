import { COMPETITOR } from '../../../core/language/edits/action';
import { typedRule } from '../../../core/language/edits/rules';
import { element } from '../shared/dom';
import { FieldList } from './field-list';
import type { Grid } from './grid';
import { markProblem } from './mark-problem';
import { TextField } from './text-field';

const HINT = 'A rule ties two prices whenever both items are on offer. Write >= or <=, and + or - an amount.';

/** The market's rules, and a spare box in which to add one. */
export class RulesBar {
  private readonly rules = new FieldList({
    noun: 'Rule',
    mostListed: 40,
    removal: (number) => `Delete rule ${number}`,
    onEnter: (index, text, field) => this.set(this.grid.sheet.rules[index].text, text, field),
    onRemove: (index) => {
      this.spare.element.focus();
      this.set(this.grid.sheet.rules[index].text, '');
    },
  });
  private readonly spare: TextField = new TextField({ 'aria-label': 'New rule' }, (text) =>
    this.set('', text, this.spare),
  );
  readonly element = element('fieldset.rules', this.rules.element, this.spare.element);

  constructor(private readonly grid: Grid) {
    this.element.ariaLabel = 'Price rules';
    // The status line is the place where a keyboard reaches a message.
    this.element.addEventListener('focusin', ({ target }) => {
      grid.status.tell((target instanceof HTMLInputElement && target.title) || HINT);
    });
  }

  draw(): void {
    const { rules, items, problems, lock, showsAll } = this.grid.sheet;
    this.element.hidden = rules.length === 0 && !showsAll && !this.element.contains(document.activeElement);
    this.element.disabled = lock !== undefined;
    this.rules.show(rules.map(({ text }) => text));
    this.rules.fields.forEach((field, index) =>
      markProblem(
        field.element,
        problems.find(({ rule }) => rule === index),
      ),
    );
    const own = items.filter(({ stock }) => stock !== COMPETITOR);
    const [lower, higher] = own.length > 1 ? own.slice(0, 2).map(({ name }) => name) : ['Basic', 'Pro'];
    this.spare.element.placeholder = `Add a rule, such as ${higher} >= ${lower} + 10`;
  }

  commit(): void {
    this.rules.commit();
    this.spare.commit();
  }

  private set(rule: string, typed: string, field?: TextField): void {
    const { grid } = this;
    const names = grid.sheet.items.map(({ name }) => name);
    grid.perform(
      () => ({ action: { kind: 'set-rule', rule, text: typedRule(typed, names) } }),
      '',
      () => field?.restore(typed),
    );
  }
}
