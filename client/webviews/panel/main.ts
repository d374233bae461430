import { REPORT_STYLE } from '../../../core/export/report-style';
import type { HostMessage } from '../../panel/messages';
import { send } from './host';
import { Page } from './page';
import '../shared/controls.css';
import './styles/toolbar.css';
import './styles/controls.css';

const sheet = new CSSStyleSheet();
sheet.replaceSync(REPORT_STYLE);
document.adoptedStyleSheets = [sheet];

const page = new Page(document.body);
window.addEventListener('message', (event: MessageEvent<HostMessage>) => page.receive(event.data));
send({ type: 'ready' });
