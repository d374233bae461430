import type { HostMessage } from '../../panel/messages';
import { send } from './host';
import { Page } from './page';
import './styles/controls.css';
import './styles/page.css';
import './styles/pictures.css';

const page = new Page(document.body);
window.addEventListener('message', (event: MessageEvent<HostMessage>) => page.receive(event.data));
send({ type: 'ready' });
