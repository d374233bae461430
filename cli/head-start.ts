// Imported first, so that the solver's thread starts up while this one loads and reads the market.
import { WORKERS } from '../runner/workers';

if (['solve', 'evaluate', 'compare', 'export'].includes(process.argv[2])) WORKERS.prepare();
