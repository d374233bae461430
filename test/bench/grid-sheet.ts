// CPU time and memory of reading the market on standard input, with or without its sheet. Run by `grid.ts`.
import { readFileSync } from 'node:fs';
import { sheetOf } from '../../core/grid/sheet-of';
import { analyze } from '../../core/language/analyze';

function megabytesHeld() {
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

const text = readFileSync(0, 'utf8');
megabytesHeld();
const [before, cpu] = [megabytesHeld(), process.cpuUsage()];
const analysis = analyze(text);
const sheet = process.argv[2] === 'sheet' ? sheetOf(analysis) : undefined;
const { user, system } = process.cpuUsage(cpu);
const held = megabytesHeld() - before;
if (!analysis.market || sheet?.lock) throw new Error('The market has errors.');
console.log(`${((user + system) / 1000).toFixed(0)} | ${held.toFixed(1)}`);
