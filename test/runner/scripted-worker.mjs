// Stands in for the solver: follows the steps in its task's options, then blocks as a long search does.
import { once } from 'node:events';
import process from 'node:process';
import { parentPort } from 'node:worker_threads';

const [job] = await once(parentPort, 'message');
for (const step of job.options.steps) {
  if (step.awaitFlag) Atomics.wait(step.awaitFlag, 0, 0);
  else if (step.raiseFlag) Atomics.store(step.raiseFlag, 0, 1);
  else if (step.throw) throw new Error(step.throw);
  else if (step.exit) process.exit(step.exit);
  else parentPort.postMessage(step);
}
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
