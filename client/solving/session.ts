import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';
import type { ComparisonEntry } from '../../core/market/study';
import { progressText } from '../../core/report/status';
import type { SolveOptions } from '../../core/solver/options';
import { CancelledError } from '../../runner/run';
import type { TaskKind, TaskOutputs } from '../../runner/tasks';
import { withoutLinks } from '../notifications';
import type { Services } from '../services';
import { fileNameOf, openedDocument } from './active-document';
import { Choice } from './choice';
import type { Findings, Snapshot } from './findings';
import { Run } from './run';
import { settingsFor } from './settings';

export type Request = Exclude<TaskKind, 'narrow'>;

/** What an output adds to the findings. `ended` is false while the run goes on. */
type Finder<Kind extends TaskKind> = (
  output: TaskOutputs[Kind],
  run: Run<Kind>,
  ended: boolean,
) => Partial<Findings> | undefined;

/** One document's solving: its only run, and what its runs have found. */
export class Session implements vscode.Disposable {
  findings?: Findings;
  run?: Run;
  /** Whether the text differs from that of the findings. */
  stale = false;
  /** Why the latest run did not end as it should. */
  notice?: string;
  /** The text that the latest run began with, or that has had its prices written since. */
  lastText?: string;
  readonly choice = new Choice(() => settingsFor(this.uri).method);
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  constructor(
    public uri: vscode.Uri,
    private readonly services: Services,
  ) {}

  get fileName(): string {
    return fileNameOf(this.uri);
  }

  /** What would bring the findings up to date. */
  get lastRequest(): Request {
    if (!this.findings?.answer) return this.findings?.comparison ? 'compare' : 'solve';
    return this.findings.answer.result.open?.source === 'evaluated' ? 'evaluate' : 'solve';
  }

  /** Starts a run in place of any other, and resolves when it has ended. */
  start(request: Request, snapshot: Snapshot): Promise<void> {
    this.lastText = snapshot.text;
    return request === 'compare' ? this.compare(snapshot) : this.solve(request, snapshot);
  }

  /** Narrows the market that the answer is for, even if the text has changed since. */
  async narrow(): Promise<void> {
    if (!this.findings?.answer) return;
    const { model, method } = this.findings.answer.result;
    await this.perform('narrow', this.findings, { model, method }, (entries, run) => {
      const width = entries.at(-1)?.widthPercent;
      run.describe(`solved down to ${width ?? 100}% of the width`);
      return { narrowing: { entries, complete: width === 0 } };
    });
  }

  /** Makes one of the compared results the answer. */
  adopt(subject: ComparisonEntry['subject']): void {
    const entry = this.findings?.comparison?.entries.find((each) => each.subject === subject);
    if (!this.findings || !entry || !('result' in entry)) return;
    if (this.run?.task.kind !== 'compare') this.abandonRun();
    if (subject !== 'today') this.choice.set(this.findings.market, { model: subject });
    this.keep({ ...this.findings, answer: { result: entry.result }, narrowing: undefined });
  }

  /** Keeps the answer for a text that differs only in today's prices. */
  reprice(snapshot: Snapshot): void {
    // A study of the old text would bring that text back, without the answer.
    if (this.run?.task.kind === 'narrow' || this.run?.task.kind === 'compare') this.abandonRun();
    this.lastText = snapshot.text;
    this.keep({ ...this.findings, ...snapshot, comparison: undefined });
  }

  checkStale(): void {
    if (this.stale !== this.differsFromText()) this.publish();
  }

  warn(notice: string): void {
    this.notice = notice;
    this.changes.fire();
  }

  moveTo(uri: vscode.Uri): void {
    this.services.results.set(this.uri, undefined);
    this.uri = uri;
    this.publish();
  }

  dispose(): void {
    this.abandonRun();
    this.services.results.set(this.uri, undefined);
    this.changes.dispose();
  }

  private async solve(kind: 'solve' | 'evaluate', snapshot: Snapshot): Promise<void> {
    const options = kind === 'solve' ? this.choice.optionsFor(snapshot.market) : { model: 'open' as const };
    await this.perform(kind, snapshot, options, (result, run, ended) => {
      run.record(result);
      if (!ended) return undefined;
      const outcome = `${result.status} in ${result.seconds.toFixed(2)} s, ${progressText(snapshot.market, result)}`;
      this.services.log.info(`${this.fileName}: ${outcome}`);
      return { answer: { result, bounds: run.finalBounds() }, narrowing: undefined };
    });
  }

  private async compare(snapshot: Snapshot): Promise<void> {
    await this.perform(
      'compare',
      snapshot,
      this.choice.optionsFor(snapshot.market),
      (entries, run, ended) => {
        const latest = entries.at(-1);
        if (latest && 'result' in latest) {
          const subject = latest.subject === 'today' ? "today's prices" : `${latest.subject} model`;
          run.describe(`${subject}, ${progressText(snapshot.market, latest.result)}`);
        }
        return { comparison: { entries, complete: ended && !run.cancelled && !run.warning } };
      },
    );
  }

  private async perform<Kind extends TaskKind>(
    kind: Kind,
    { text, market }: Snapshot,
    options: SolveOptions,
    find: Finder<Kind>,
  ): Promise<void> {
    this.abandonRun();
    const run = new Run({
      kind,
      market,
      options: { ...options, timeLimit: settingsFor(this.uri).timeLimit },
    });
    const receive = (output: TaskOutputs[Kind], ended: boolean): void => {
      if (this.run !== run) return;
      const found = find(output, run, ended);
      if (found)
        this.keep({ ...(this.findings?.text === text ? this.findings : { text, market }), ...found });
      else this.changes.fire();
    };
    this.run = run;
    this.notice = undefined;
    this.changes.fire();
    this.services.log.info(`${this.fileName}: ${kind} ${JSON.stringify(run.task.options)}`);
    const clock = setInterval(() => this.changes.fire(), 1000);
    try {
      receive(await run.perform(this.fileName, (output) => receive(output, false)), true);
      if (run.warning) throw new Error(run.warning);
    } catch (error) {
      if (this.run === run) this.fail(error as Error);
    }
    clearInterval(clock);
    if (this.run !== run) return;
    this.run = undefined;
    this.changes.fire();
  }

  /** Ends the run, and ignores whatever else it finds. */
  private abandonRun(): void {
    this.run?.cancel();
    this.run = undefined;
  }

  private fail(error: Error): void {
    this.notice ??= error.message;
    if (error instanceof InputError) this.choice.clear();
    if (error instanceof InputError || error instanceof CancelledError) {
      this.services.log.info(`${this.fileName}: ${error.message}`);
      return;
    }
    const { log } = this.services;
    log.error(`${this.fileName}: ${error.message}`, ...(error.cause ? [error.cause] : []));
    void vscode.window.showErrorMessage(withoutLinks(error.message), 'Show Log').then((wanted) => {
      if (wanted) log.show();
    });
  }

  private keep(findings: Findings): void {
    const before = this.findings;
    this.findings = findings;
    if (findings.answer === before?.answer && findings.market === before?.market) this.changes.fire();
    else this.publish();
  }

  /** A closed document stays as stale as it was. */
  private differsFromText(): boolean {
    const document = openedDocument(this.uri);
    return document && this.findings ? document.getText() !== this.findings.text : this.stale;
  }

  private publish(): void {
    this.stale = this.differsFromText();
    const { findings, stale } = this;
    const solved = findings?.answer && { market: findings.market, result: findings.answer.result, stale };
    this.services.results.set(this.uri, solved);
    this.changes.fire();
  }
}
