import { count } from '../../../core/wording';
import { button, element, withAttributes } from '../shared/dom';
import { TextField } from './text-field';

interface ListOptions {
  /** Such as `Scenario`. */
  readonly noun: string;
  /** More than this are counted, not listed. */
  readonly mostListed: number;
  /** What a field's delete button does, in words. */
  readonly removal: (number: number) => string;
  readonly onEnter: (index: number, text: string, field: TextField) => void;
  readonly onRemove: (index: number) => void;
}

/** A row of text boxes, each with a button that deletes it. */
export class FieldList {
  readonly fields: TextField[] = [];
  private readonly list = element('span.fields');
  private readonly unlisted = element('span');
  readonly element = element('span.field-list', this.list, this.unlisted);

  constructor(private readonly options: ListOptions) {
    this.list.dataset.caption = `${options.noun}s`;
  }

  show(texts: readonly string[]): void {
    const listed = texts.slice(0, this.options.mostListed);
    while (this.fields.length < listed.length) this.addField();
    for (const field of this.fields.splice(listed.length)) field.element.parentElement?.remove();
    listed.forEach((text, index) => this.fields[index].show(text));
    this.unlisted.textContent = `and ${count(texts.length - listed.length)} more in the text`;
    this.unlisted.hidden = texts.length === listed.length;
  }

  commit(): void {
    for (const field of this.fields) field.commit();
  }

  private addField(): void {
    const { noun, removal, onEnter, onRemove } = this.options;
    const index = this.fields.length;
    const field: TextField = new TextField({ 'aria-label': `${noun} ${index + 1}` }, (text) =>
      onEnter(index, text, field),
    );
    const purpose = removal(index + 1);
    const remover = withAttributes(
      button('link', '×', () => onRemove(index)),
      { 'aria-label': purpose, title: purpose },
    );
    this.fields.push(field);
    this.list.append(element('span.field', field.element, remover));
  }
}
