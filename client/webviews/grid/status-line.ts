import { element, withAttributes } from '../shared/dom';

/** The line below the grid: what has just happened, or else what the active cell is for; and the result. */
export class StatusLine {
  private readonly complaint = withAttributes(element('span.complaint'), { role: 'alert' });
  private readonly note = withAttributes(element('span.note'), { role: 'status' });
  private readonly explanation = withAttributes(element('span.explanation'), { id: 'explanation' });
  private readonly summary = withAttributes(element('span.summary'), { role: 'status' });
  readonly element = element('footer', this.complaint, this.note, this.explanation, this.summary);

  /** A complaint outlasts further typing, so that a quick typist cannot miss it. */
  complain(message: string): void {
    this.tell('');
    this.complaint.textContent = message;
  }

  tell(note: string): void {
    this.note.textContent = note;
  }

  clear(): void {
    this.complain('');
  }

  explain(remark: string | undefined, hint: string, summary: string): void {
    this.explanation.classList.toggle('hint', remark === undefined);
    this.explanation.textContent = this.explanation.title = remark ?? hint;
    if (this.summary.textContent !== summary) this.summary.textContent = summary;
  }
}
