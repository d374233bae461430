import type { PanelMessage } from '../../panel/messages';

declare function acquireVsCodeApi(): { postMessage(message: PanelMessage): void };

const host = acquireVsCodeApi();

export function send(message: PanelMessage): void {
  host.postMessage(message);
}
