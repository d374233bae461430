import morphdom from 'morphdom';
import { html, type Markup } from '../../../core/export/markup';
import { METHODS } from '../../../core/market/result';
import type { HostMessage, PanelMessage } from '../../panel/messages';
import { element, withAttributes } from '../shared/dom';
import { remember, send } from './host';
import { PanelMarkup } from './panel-markup';
import { Toolbar } from './toolbar';
import { View } from './view';
import { listenForWhatIf, whatIfBar } from './what-if';

/** Draws the view, changing only what differs, so that the focus, a drag and the open folds all stay. */
export class Page {
  private readonly view = new View();
  private readonly toolbar = new Toolbar();
  private readonly announcement = withAttributes(element('p.unseen'), { role: 'status' });
  private readonly main = withAttributes(element('main'), { tabindex: '-1' });
  private readonly bar = element('div');
  /** Whether the reader has asked for a comparison, and has not been taken to it yet. */
  private comparisonAwaited = false;

  constructor(private readonly body: HTMLElement) {
    body.append(
      this.toolbar.root,
      this.announcement,
      this.main,
      element('footer', this.toolbar.state, this.bar),
    );
    body.addEventListener('click', (event) => this.click(event));
    this.main.addEventListener('input', ({ target }) => this.choose(target as HTMLInputElement));
    listenForWhatIf(body, this.view, () => this.draw());
  }

  receive(message: HostMessage): void {
    const { status, result, comparison } = message;
    const before = this.view.sent?.status.activity?.kind;
    if (status.activity?.kind === 'compare' && before !== 'compare') this.comparisonAwaited = true;
    this.holdHeader(result === undefined ? undefined : result?.isTrial === true);
    this.view.receive(message);
    remember(status.state);
    this.toolbar.show(status);
    this.body.classList.toggle('stale', status.stale);
    this.draw();
    if (result) this.announce(`${result.report.headline} ${result.report.verdict?.label ?? ''}`);
    if (comparison && this.comparisonAwaited) this.scrollToComparison();
  }

  private draw(): void {
    const { sent } = this.view;
    if (!sent) return;
    const hadFocus = document.activeElement !== this.body && document.hasFocus();
    // The markup's template has escaped every string in it.
    morphdom(this.main, html`<main>${this.content(sent)}</main>`.source, {
      childrenOnly: true,
      onBeforeElUpdated: (old, next) => {
        if (old instanceof HTMLDetailsElement) next.toggleAttribute('open', old.open);
        return (
          old instanceof HTMLInputElement || old.querySelector('input') !== null || !old.isEqualNode(next)
        );
      },
    });
    morphdom(this.bar, html`<div>${whatIfBar(this.view)}</div>`.source, { childrenOnly: true });
    if (hadFocus && document.activeElement === this.body) this.main.focus({ preventScroll: true });
  }

  /** A trial has a shorter header than a result, and the curve below must stay under the pointer. */
  private holdHeader(isTrial: boolean | undefined): void {
    if (isTrial === undefined || isTrial === this.view.sent?.result?.isTrial) return;
    const height = document.getElementById('answer')?.getBoundingClientRect().height;
    this.main.style.setProperty('--header', isTrial ? `${height ?? 0}px` : 'auto');
  }

  private content(sent: HostMessage): Markup {
    const { status, result, soFar } = sent;
    const markup = new PanelMarkup(this.view, soFar ? { status, soFar } : sent);
    if (soFar) return html`<div id="so-far">${markup.report(soFar, status.fileName, {})}</div>`;
    const comparison = sent.comparison?.content;
    const studies = { lists: sent.lists?.section, comparison, narrowing: sent.narrowing?.content };
    const report = result
      ? markup.report(result.report, status.fileName, studies)
      : comparison && markup.comparison(comparison);
    const kind = status.activity?.kind;
    return html`<div id="report" aria-busy="${String(kind === 'solve' || kind === 'evaluate')}">
      ${report}
    </div>`;
  }

  private click(event: MouseEvent): void {
    const control = (event.target as Element).closest<HTMLElement>('[data-send], [data-list]');
    if (!control) return;
    event.preventDefault();
    // The webview's own handler would follow a link to the top of the page.
    event.stopPropagation();
    const { send: sent, list, to } = control.dataset;
    if (list) {
      this.view.unfolded.set(list, Number(to));
      this.draw();
    } else if (sent) {
      const message = JSON.parse(sent) as PanelMessage;
      send(message);
      if (message.type === 'show-compared' || message.type === 'show-list') window.scrollTo(0, 0);
    }
  }

  private choose({ id, value }: HTMLInputElement): void {
    if (id === 'method') send({ type: 'solve', method: METHODS.find((method) => method === value) });
    if (id === 'chosen-item') this.view.chosen = Number(value);
    else if (id === 'wanted-text') this.view.wanted.text = value;
    else if (id === 'wanted-label') this.view.wanted.label = value;
    else return;
    this.draw();
  }

  /** A screen reader reads out each change. */
  private announce(text: string): void {
    if (this.announcement.textContent !== text) this.announcement.textContent = text;
  }

  private scrollToComparison(): void {
    this.comparisonAwaited = false;
    const top = document.getElementById('comparison')?.offsetTop ?? 0;
    // `scrollIntoView` would also shift the frames around the page.
    window.scrollTo(0, top - 2 * this.toolbar.root.offsetHeight);
  }
}
