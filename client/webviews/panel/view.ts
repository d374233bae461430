import type { HostMessage, ResultView } from '../../panel/messages';

/** All that the page is drawn from: what the host has sent, and what the reader has done. */
export class View {
  sent?: HostMessage;
  /** How far each list is unfolded. */
  readonly unfolded = new Map<string, number>();
  /** What the reasons are filtered by. */
  readonly wanted = { text: '', label: '' };
  /** The item whose curve is shown, once the reader has chosen one. */
  chosen?: number;
  /** The price that is being typed, which stays as typed until the reader moves on. */
  typed?: { readonly item: number; readonly text: string };

  receive(message: HostMessage): void {
    const [before, now] = [this.sent?.result, message.result];
    const result = before && now?.isTrial ? withEarlierCurves(now, before) : now;
    this.sent = { ...this.sent, ...message, ...(result && { result }) };
  }

  /** Why what is being typed is no price. */
  get refusal(): string | undefined {
    const refusal = this.sent?.status.refusal;
    return refusal && refusal.item === this.typed?.item ? refusal.message : undefined;
  }
}

/** Until a trial's own curves come, the earlier ones stay, faded. One of them may be in the middle of a drag. */
function withEarlierCurves(now: ResultView, before: ResultView): ResultView {
  const [{ reasons }, earlier] = [now.report, before.report.reasons];
  const items = reasons.items.map((item, at) => {
    const { curves, reason } = earlier.items[at];
    return item.isPending ? { ...item, curves, reason: item.reason.length > 0 ? item.reason : reason } : item;
  });
  return {
    ...now,
    report: { ...now.report, reasons: { ...reasons, key: reasons.key ?? earlier.key, items } },
  };
}
