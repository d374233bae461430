import type { Preview } from '../../../core/tables/preview-table';
import type { ImportOptions } from '../../../core/tables/sheet/import-options';
import type { Question } from '../../../core/tables/sheet/table-error';
import type { HostMessage, ViewMessage } from '../../transfer/import-messages';
import { button, element, redraw, withAttributes } from '../shared/dom';
import { Fields } from './fields';
import { KindChooser } from './kind-chooser';
import { marketPane } from './market-pane';
import { RolesTable } from './roles-table';

/** The import's preview. Its only state is the options: every change asks the host for a new preview. */
export class Page {
  private options: ImportOptions = {};
  private readonly history: ImportOptions[] = [];
  private request = 0;
  /** Absent while the latest request has no answer. */
  private preview?: Preview;
  private activity: 'reading' | 'importing' | undefined;
  /** Whether the user asked to import while the preview was being read. */
  private isImportWanted = false;

  private readonly title = element('h1', 'Import');
  private readonly status = withAttributes(element('p.status'), { role: 'status' });
  private readonly importButton = button('primary', 'Import', () => this.accept());
  private readonly undoButton = button('secondary', 'Undo', () => this.undo());
  private readonly questions = withAttributes(element('section.questions'), { 'aria-label': 'Question' });
  private readonly market = withAttributes(element('section.market'), {
    'aria-label': 'The market',
    tabindex: '0',
  });
  private readonly kinds = new KindChooser((options) => this.change(options));
  private readonly fields = new Fields((options) => this.change(options));
  private readonly table = new RolesTable((options) => this.change(options));

  constructor(
    private readonly body: HTMLElement,
    private readonly send: (message: ViewMessage) => void,
  ) {
    const cancel = button('secondary', 'Cancel', () => send({ type: 'cancel' }));
    this.importButton.title = 'Open it as a new market (Ctrl+Enter)';
    this.undoButton.title = 'Take back the last answer or change';
    body.append(
      element(
        'header',
        this.title,
        this.status,
        element('div.actions', this.undoButton, cancel, this.importButton),
      ),
      this.kinds.element,
      this.questions,
      this.fields.element,
      element('main', this.table.element, this.market),
    );
    body.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      this.fields.commit();
      this.accept();
    });
    window.addEventListener('focus', () => this.takeFocus());
    this.read();
  }

  receive(message: HostMessage): void {
    if (message.type === 'preview' && message.request !== this.request) return;
    this.activity = undefined;
    if (message.type === 'preview') {
      const { preview, fileName } = message;
      const wasAnswering = this.questions.contains(document.activeElement);
      this.preview = preview;
      this.title.textContent = `Import ${fileName}`;
      redraw(this.questions, preview.question && this.notice(preview.question));
      this.kinds.show(preview, this.options);
      this.fields.show(preview, this.options);
      this.table.show(preview, this.options);
      redraw(this.market, ...marketPane(preview));
      this.drawStatus();
      this.takeFocus(wasAnswering);
      if (this.isImportWanted) this.accept();
    }
    this.drawStatus();
  }

  private change(options: ImportOptions): void {
    this.history.push(this.options);
    this.options = options;
    this.read();
  }

  private undo(): void {
    const earlier = this.history.pop();
    if (!earlier) return;
    this.options = earlier;
    this.read();
  }

  private read(): void {
    this.activity = 'reading';
    this.isImportWanted = false;
    this.send({ type: 'read', request: ++this.request, options: this.options });
    this.drawStatus();
  }

  private accept(): void {
    this.isImportWanted = this.activity === 'reading';
    if (this.activity) return;
    const { market, question } = this.preview ?? {};
    if (!market || question || !this.fields.isValid) {
      this.takeFocus(true);
      return;
    }
    this.activity = 'importing';
    this.send({ type: 'import', options: market.options });
    this.drawStatus();
  }

  private notice({ message, remedies }: Question): HTMLElement {
    const choices = remedies.map(({ label, options }, index) =>
      button(index === 0 ? 'primary' : 'secondary', label, () => {
        // The buttons of an outdated preview would undo the change that is being read.
        if (!this.activity) this.change(options);
      }),
    );
    return element(
      `div.notice.${remedies.length > 0 ? 'question' : 'error'}`,
      element('div', message),
      choices.length > 0 && element('p.choices', ...choices),
    );
  }

  private drawStatus(): void {
    const question = this.preview?.question;
    const waiting = question?.remedies.length
      ? 'There is a question to answer.'
      : 'It cannot be imported as it is.';
    const texts = { reading: 'Reading…', importing: 'Importing…' };
    this.status.textContent = this.activity ? texts[this.activity] : question ? waiting : 'Ready to import.';
    this.body.ariaBusy = String(this.activity !== undefined);
    // They stay focusable, so that the keyboard keeps its place.
    this.importButton.ariaDisabled = String(question !== undefined || this.activity === 'importing');
    this.undoButton.ariaDisabled = String(this.history.length === 0);
  }

  /** Goes to what is to be done next, unless the user is elsewhere in the page. */
  private takeFocus(isWanted = false): void {
    if (!this.preview || !document.hasFocus() || (!isWanted && document.activeElement !== this.body)) return;
    const next =
      this.body.querySelector<HTMLElement>(':invalid') ??
      this.questions.querySelector('button') ??
      this.importButton;
    next.focus();
  }
}
