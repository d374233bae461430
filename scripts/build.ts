import { bundle } from './bundle';
import { writeDeclarations } from './declarations';
import { runScript } from './script';

runScript(() => bundle().then(writeDeclarations));
