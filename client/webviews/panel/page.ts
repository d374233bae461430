import type { ComparisonColumn } from '../../../core/report/comparison';
import type { Narrowing } from '../../../core/report/narrowing';
import type { HostMessage, ResultView, StatusView, StudyView } from '../../panel/messages';
import { answers } from './answers';
import { element, redraw, withAttributes } from '../shared/dom';
import { remember } from './host';
import { boundsPlot } from './plots';
import { comparisonSection, narrowingSection } from './studies';
import { Toolbar } from './toolbar';

/** A run that ends sooner is not worth a live plot, which would only make the page jump. */
const LIVE_PLOT_SECONDS = 0.9;

/** The panel's regions. Each message redraws only those that it concerns. */
export class Page {
  private readonly toolbar = new Toolbar();
  private readonly announcement = withAttributes(element('p.unseen'), { role: 'status' });
  private readonly live = element('div.live');
  private readonly answers = element('div.answers');
  private readonly narrowing = element('section.narrowing');
  private readonly comparison = element('section.comparison');
  private status?: StatusView;
  private result?: ResultView;
  private narrowed?: StudyView<Narrowing>;
  private compared?: StudyView<readonly ComparisonColumn[]>;
  /** Whether the reader has asked for a comparison, and has not been taken to it yet. */
  private comparisonAwaited = false;

  constructor(private readonly body: HTMLElement) {
    const main = element('main', this.live, this.answers, this.narrowing, this.comparison);
    body.append(this.toolbar.root, this.announcement, main);
  }

  receive(message: HostMessage): void {
    switch (message.type) {
      case 'status':
        remember(message.status.state);
        this.showStatus(message.status);
        break;
      case 'result':
        this.showResult(message.result);
        break;
      case 'narrowing':
        this.narrowed = message.narrowing;
        this.drawNarrowing();
        break;
      case 'comparison':
        this.compared = message.comparison;
        this.drawComparison();
        if (this.compared && this.comparisonAwaited) this.scrollToComparison();
    }
  }

  private showStatus(status: StatusView): void {
    const before = this.status?.activity?.kind;
    const now = status.activity?.kind;
    const renamed = status.fileName !== this.status?.fileName;
    this.status = status;
    if (renamed) this.drawAnswers();
    this.toolbar.show(status);
    this.body.classList.toggle('stale', status.stale);
    this.answers.ariaBusy = String(now === 'solve' || now === 'evaluate');
    const bounds = status.activity?.bounds;
    const worthPlotting = bounds?.points.some(({ seconds }) => seconds > LIVE_PLOT_SECONDS);
    redraw(this.live, bounds && worthPlotting && boundsPlot(bounds));
    if (now === before) return;
    if (now === 'compare') this.comparisonAwaited = true;
    if (before === 'compare') this.drawComparison();
    if (now === 'narrow' || before === 'narrow') this.drawNarrowing();
  }

  private showResult(result: ResultView | undefined): void {
    this.result = result;
    this.drawAnswers();
    this.drawNarrowing();
    if (!result) return;
    const { verdict, earnings, regret } = result.report;
    const figures = [earnings.figures[0], regret.figures[0]].map(({ label, value }) => `${label} ${value}.`);
    this.announcement.textContent = `${verdict.label}. ${figures.join(' ')}`;
  }

  private scrollToComparison(): void {
    this.comparisonAwaited = false;
    // `scrollIntoView` would also shift the frames around the page.
    window.scrollTo(0, this.comparison.offsetTop - 2 * this.toolbar.root.offsetHeight);
  }

  private drawAnswers(): void {
    redraw(this.answers, ...(this.result ? answers(this.result, this.status?.fileName ?? '') : []));
  }

  private drawComparison(): void {
    redraw(this.comparison, ...comparisonSection(this.compared, this.status?.activity?.kind === 'compare'));
  }

  private drawNarrowing(): void {
    const running = this.status?.activity?.kind === 'narrow';
    redraw(
      this.narrowing,
      ...(this.result ? narrowingSection(this.narrowed, { possible: this.result.canNarrow, running }) : []),
    );
  }
}
