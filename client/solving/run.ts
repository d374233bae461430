import * as vscode from 'vscode';
import type { Result } from '../../core/market/result';
import type { Plot } from '../../core/report/blocks';
import { boundsMoment, boundsPlot, type BoundsMoment } from '../../core/report/bounds';
import { progressText } from '../../core/report/status';
import { DEFAULT_TIME_LIMIT } from '../../core/solver/options';
import { runTask } from '../../runner/run';
import type { Task, TaskKind, TaskOutputs } from '../../runner/tasks';
import { withoutLinks } from '../notifications';

/** The tasks that a user starts, and can cancel. */
export type RunKind = Exclude<TaskKind, 'explain'>;

const DOING: Record<RunKind, string> = {
  solve: 'Solving',
  evaluate: 'Evaluating',
  compare: 'Comparing',
  narrow: 'Narrowing',
};

const SHOW_AFTER_SECONDS = 1.5;

/** One task in a worker, and how far it has got. */
export class Run<Kind extends RunKind = RunKind> {
  /** Set if the worker died, and its latest output had to stand in for a final one. */
  warning?: string;
  private readonly started = performance.now();
  private ended?: number;
  private readonly controller = new AbortController();
  private readonly moments: BoundsMoment[] = [];
  private latest?: Result;
  private detail = '';

  constructor(readonly task: Task<Kind>) {}

  get cancelled(): boolean {
    return this.controller.signal.aborted;
  }

  /** What is going on, in one line. */
  get text(): string {
    const { kind, options } = this.task;
    const clock = `${Math.floor(this.seconds)} s of at most ${options.timeLimit ?? DEFAULT_TIME_LIMIT}`;
    return `${DOING[kind]} (${clock})${this.detail && `: ${this.detail}`}`;
  }

  get seconds(): number {
    return ((this.ended ?? performance.now()) - this.started) / 1000;
  }

  cancel(): void {
    this.controller.abort();
  }

  perform(fileName: string, onProgress: (output: TaskOutputs[Kind]) => void): Promise<TaskOutputs[Kind]> {
    const output = runTask(this.task, {
      signal: this.controller.signal,
      onProgress,
      onWarning: (warning) => (this.warning = warning),
    }).finally(() => (this.ended = performance.now()));
    // The panel shows the rest, but it may be hidden.
    const title = withoutLinks(`${DOING[this.task.kind]} ${fileName}`);
    void vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title }, () =>
      Promise.allSettled([output]),
    );
    return output;
  }

  describe(detail: string): void {
    this.detail = detail;
  }

  /** Notes where the search for a plan stands. */
  record(result: Result): void {
    if (this.latest) this.moments.push(boundsMoment(this.latest));
    this.latest = result;
    this.describe(progressText(this.task.market, result));
  }

  /** The best result of a search that has gone on for long enough to be worth showing. */
  get soFar(): Result | undefined {
    return this.seconds > SHOW_AFTER_SECONDS && this.task.kind === 'solve' ? this.latest : undefined;
  }

  finalBounds(): Plot | undefined {
    return this.latest && boundsPlot(this.task.market, this.moments, this.latest);
  }
}
