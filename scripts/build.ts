import { bundle } from './bundle';
import { runScript } from './script';

runScript(bundle);
