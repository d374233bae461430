import type { HostMessage } from '../../panel/messages';
import { send } from './host';
import { Page } from './page';
import '../shared/controls.css';
import './styles/toolbar.css';
import './styles/page.css';
import './styles/pictures.css';

const page = new Page(document.body);
window.addEventListener('message', (event: MessageEvent<HostMessage>) => page.receive(event.data));
send({ type: 'ready' });
