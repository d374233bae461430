import type { CellProblem } from '../../../core/grid/sheet';

/** Marks a control that has an error or a warning, with the message as its tooltip. */
export function markProblem(control: HTMLElement, problem: CellProblem | undefined): void {
  control.dataset.severity = problem?.severity ?? '';
  control.ariaInvalid = String(problem?.severity === 'error');
  if (problem) control.title = problem.message;
  else control.removeAttribute('title');
}
