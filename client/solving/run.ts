import type { Result } from '../../core/market/result';
import type { Plot } from '../../core/report/blocks';
import { boundsMoment, boundsPlot, type BoundsMoment } from '../../core/report/bounds';
import { progressText } from '../../core/report/status';
import { DEFAULT_TIME_LIMIT } from '../../core/solver/options';
import { runTask } from '../../runner/run';
import type { Task, TaskKind, TaskOutputs } from '../../runner/tasks';
import { showingProgress, withoutLinks, type Progress } from '../notifications';

/** The tasks that a user starts, and can cancel. */
export type RunKind = Exclude<TaskKind, 'explain'>;

const DOING: Record<RunKind, string> = {
  solve: 'Solving',
  evaluate: 'Evaluating',
  compare: 'Comparing',
  narrow: 'Narrowing',
};

/** One task in a worker, with a notification that shows its progress and can cancel it. */
export class Run<Kind extends RunKind = RunKind> {
  /** Set if the worker died, and its latest output had to stand in for a final one. */
  warning?: string;
  private readonly started = performance.now();
  private ended?: number;
  private readonly controller = new AbortController();
  private readonly moments: BoundsMoment[] = [];
  private latest?: Result;
  private detail = '';
  private notification?: Progress;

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
    return showingProgress(output, {
      title: `${DOING[this.task.kind]} ${fileName}`,
      onCancel: () => this.cancel(),
      onShown: (notification) => {
        this.notification = notification;
        this.describe(this.detail);
      },
    });
  }

  describe(detail: string): void {
    this.detail = detail;
    this.notification?.report({ message: withoutLinks(detail) });
  }

  /** Notes where the search for a plan stands. */
  record(result: Result): void {
    if (this.latest) this.moments.push(boundsMoment(this.latest));
    this.latest = result;
    this.describe(progressText(this.task.market, result));
  }

  /** The bounds of a search that goes on, drawn up to this moment. */
  boundsSoFar(): Plot | undefined {
    const { latest, moments, seconds } = this;
    return latest && boundsPlot(this.task.market, [...moments, latest], { ...latest, seconds });
  }

  finalBounds(): Plot | undefined {
    return this.latest && boundsPlot(this.task.market, this.moments, this.latest);
  }
}
