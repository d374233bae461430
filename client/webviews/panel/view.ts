import type { HostMessage } from '../../panel/messages';

/** All that the page is drawn from: what the host has sent, and what the reader has done. */
export class View {
  sent?: HostMessage;
  /** How far each list is unfolded. */
  readonly unfolded = new Map<string, number>();
  /** What the reasons are filtered by. */
  readonly wanted = { text: '', label: '' };
  /** The price that is being typed, which stays as typed until the reader moves on. */
  typed?: { readonly item: number; readonly text: string };

  /** Why what is being typed is no price. */
  get refusal(): string | undefined {
    const refusal = this.sent?.status.refusal;
    return refusal && refusal.item === this.typed?.item ? refusal.message : undefined;
  }
}
