import { type Sheet, type SheetBuyer, unpackBuyer } from '../../../core/grid/sheet';
import type { HostMessage, Outcome, Request, ViewMessage } from '../../grid/messages';
import { preview } from './preview';

interface HostEvents {
  /** The sheet to draw has changed. */
  onSheet(sheet: Sheet, outcome: Outcome | undefined): void;
  onCommit(): void;
  onDeleteSelected(list: 'buyer' | 'item'): void;
}

interface OpenRequest {
  readonly request: Request;
  readonly onRefusal: (refusal: string) => void;
}

/** The view's end of the connection: the document's sheet, with the edits still on their way laid over it. */
export class Host {
  private confirmed: Sheet | undefined;
  private outcome: Outcome | undefined;
  private readonly open: OpenRequest[] = [];

  constructor(
    private readonly post: (message: ViewMessage) => void,
    private readonly events: HostEvents,
  ) {}

  get busy(): boolean {
    return this.open.length > 0;
  }

  request(request: Request, onRefusal: (refusal: string) => void): void {
    this.open.push({ request, onRefusal });
    this.post({ kind: 'request', request });
    if (request.kind === 'edit') this.publish();
  }

  receive(message: HostMessage): void {
    if (message.kind === 'delete-selected') {
      this.events.onDeleteSelected(message.list);
    } else if (message.kind === 'commit') {
      this.events.onCommit();
      this.post({ kind: 'committed' });
    } else {
      const before: readonly SheetBuyer[] = this.confirmed?.buyers ?? [];
      const buyers = message.sheet.buyers.map((row, index) => (row ? unpackBuyer(row) : before[index]));
      this.confirmed = { ...message.sheet, buyers };
      this.outcome = message.outcome;
      const answered = message.reply && this.open.shift();
      this.publish();
      if (message.reply?.refusal) answered?.onRefusal(message.reply.refusal);
    }
  }

  private publish(): void {
    if (!this.confirmed) return;
    const actions = this.open.flatMap(({ request }) => (request.kind === 'edit' ? [request.action] : []));
    this.events.onSheet(actions.reduce(preview, this.confirmed), actions.length ? undefined : this.outcome);
  }
}
