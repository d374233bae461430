import '../shared/controls.css';
import './import.css';
import type { HostMessage, ViewMessage } from '../../transfer/import-messages';
import { Page } from './page';

declare function acquireVsCodeApi(): { postMessage(message: ViewMessage): void };

const host = acquireVsCodeApi();
const page = new Page(document.body, (message) => host.postMessage(message));
window.addEventListener('message', (event: MessageEvent<HostMessage>) => page.receive(event.data));
