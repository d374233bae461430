import * as vscode from 'vscode';
import { InputError } from '../../core/market/input-error';
import type { ComparisonEntry } from '../../core/market/study';
import { sourceOf } from '../../core/report/assumptions';
import { progressText } from '../../core/report/status';
import type { SolveOptions } from '../../core/solver/options';
import { CancelledError } from '../../runner/run';
import type { Task, TaskOutputs } from '../../runner/tasks';
import { withoutLinks } from '../notifications';
import type { Services } from '../services';
import { fileNameOf, openedDocument } from './active-document';
import { Choice } from './choice';
import { Exploration } from './exploration';
import type { Findings, Snapshot } from './findings';
import { withLocks } from './locks';
import { Run, type RunKind } from './run';
import { settingsFor } from './settings';

export type Request = Exclude<RunKind, 'narrow'>;

/** What an output adds to the findings. `ended` is false while the run goes on. */
type Finder<Kind extends RunKind> = (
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
  /** Whether a run for the changed text is about to start by itself. */
  following = false;
  /** Why the latest run did not end as it should. */
  notice?: string;
  /** The text that the latest run began with, or that has had its prices written since. */
  lastText?: string;
  readonly choice = new Choice(() => settingsFor(this.uri).method);
  readonly exploration = new Exploration({
    findings: () => this.findings,
    timeLimit: () => settingsFor(this.uri).timeLimit,
    onChange: () => this.publish(),
    onFailure: (message, error) => {
      this.services.log.error(error);
      this.warn(message);
    },
  });
  private lastRun?: Run;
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

  /** How long the latest run took, or has taken so far. */
  get lastSeconds(): number {
    return this.lastRun?.seconds ?? 0;
  }

  /** Starts a run in place of any other, and resolves when it has ended. */
  start(request: Request, snapshot: Snapshot): Promise<void> {
    this.lastText = snapshot.text;
    return request === 'compare' ? this.compare(snapshot) : this.solve(request, snapshot);
  }

  /** Narrows the market that the answer is for, even if the text has changed since. */
  async narrow(): Promise<void> {
    if (!this.findings?.answer) return;
    const { model, goal = 'guarantee', method } = this.findings.answer.result;
    await this.perform('narrow', this.findings, { model, goal, method }, (entries, run) => {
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
    const { model, goal } = entry.result;
    if (subject !== 'today') this.choice.set(this.findings.market, { model, goal });
    this.keep({ ...this.findings, answer: { result: entry.result }, narrowing: undefined });
  }

  /** Keeps the findings for a text that differs only in today's prices. They still compare with the earlier ones. */
  reprice({ text, market }: Snapshot): void {
    if (!this.findings) return;
    // A run on the old text would bring that text back.
    this.abandonRun();
    if (!this.findings.isRepriced) this.exploration.keepTodays();
    this.lastText = text;
    this.keep({ ...this.findings, text, read: market, isRepriced: true });
  }

  /** A notice speaks of the text as it was, so it goes. */
  textChanged(): void {
    const hadNotice = this.notice !== undefined;
    this.notice = undefined;
    if (hadNotice || this.stale !== this.differsFromText()) this.publish();
  }

  warn(notice: string | undefined): void {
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
    this.exploration.stop();
    this.services.results.set(this.uri, undefined);
    this.changes.dispose();
  }

  private async solve(kind: 'solve' | 'evaluate', snapshot: Snapshot): Promise<void> {
    const options = kind === 'solve' ? this.choice.optionsFor(snapshot.market) : { model: 'open' as const };
    this.exploration.makeWayFor(kind);
    let { market } = snapshot;
    let refusal: string | undefined;
    try {
      if (kind === 'solve' && options.model === 'open') market = withLocks(market, this.choice.chosen.locks);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.choice.set(market, { locks: [] });
      refusal = `${error.message} All prices are free again.`;
    }
    const read = market === snapshot.market ? undefined : snapshot.market;
    await this.perform(kind, { ...snapshot, market, read }, options, (result, run, ended) => {
      this.notice ??= refusal;
      run.record(result);
      if (!ended) return undefined;
      const outcome = `${result.status} in ${result.seconds.toFixed(2)} s, ${progressText(snapshot.market, result)}`;
      this.services.log.info(`${this.fileName}: ${outcome}`);
      return { answer: { result, bounds: run.finalBounds() }, narrowing: undefined };
    });
  }

  private async compare(snapshot: Snapshot): Promise<void> {
    const { model, goal, method } = this.choice.optionsFor(snapshot.market);
    await this.perform(
      'compare',
      this.findings?.text === snapshot.text ? this.findings : snapshot,
      { goal: model === 'open' ? goal : undefined, method },
      (entries, run, ended) => {
        const latest = entries.at(-1);
        if (latest && 'result' in latest) {
          const subject = latest.subject === 'today' ? "today's prices" : `${latest.result.model} model`;
          run.describe(`${subject}, ${progressText(snapshot.market, latest.result)}`);
        }
        return { comparison: { entries, complete: ended && !run.cancelled && !run.warning } };
      },
    );
  }

  private async perform<Kind extends RunKind>(
    kind: Kind,
    { text, market, read }: Findings,
    options: SolveOptions,
    find: Finder<Kind>,
  ): Promise<void> {
    this.abandonRun();
    const limited: SolveOptions = { ...options, timeLimit: settingsFor(this.uri).timeLimit };
    const run = new Run({ kind, market, options: limited } as Task<Kind>);
    const receive = (output: TaskOutputs[Kind], ended: boolean): void => {
      if (this.run !== run) return;
      const found = find(output, run, ended);
      if (found)
        this.keep({
          ...(this.findings?.market === market ? this.findings : { text, market, read }),
          ...found,
        });
      else this.changes.fire();
    };
    this.run = this.lastRun = run;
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
    const { market, answer } = findings;
    if (answer?.result.plan !== this.findings?.answer?.result.plan || market !== this.findings?.market)
      this.exploration.begin(market, answer?.result);
    this.findings = findings;
    this.publish();
  }

  /** A closed document stays as stale as it was. */
  private differsFromText(): boolean {
    const document = openedDocument(this.uri);
    return document && this.findings ? document.getText() !== this.findings.text : this.stale;
  }

  /** Brings the findings up to date with the work around the answer, and tells the panel and the exports. */
  private publish(): void {
    this.stale = this.differsFromText();
    const findings = (this.findings &&= this.exploration.complete(this.findings));
    const solved = findings?.answer && {
      market: findings.market,
      result: findings.answer.result,
      source: sourceOf(this.fileName, findings.text),
      lists: findings.lists,
      tried: findings.trial && findings.lists?.find(({ key }) => key === findings.shownKey)?.title,
      comparison: findings.comparison?.entries,
      narrowing: findings.narrowing?.entries,
      stale: this.stale,
    };
    this.services.results.set(this.uri, solved);
    this.changes.fire();
  }
}
