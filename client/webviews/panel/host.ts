import type { PanelMessage, PanelState } from '../../panel/messages';

declare function acquireVsCodeApi(): {
  postMessage(message: PanelMessage): void;
  setState(state: PanelState): void;
};

const host = acquireVsCodeApi();

export function send(message: PanelMessage): void {
  host.postMessage(message);
}

export function remember(state: PanelState): void {
  host.setState(state);
}
