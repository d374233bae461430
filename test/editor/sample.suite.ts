import { expect, it } from 'vitest';
import { surveyText } from '../core/report/priced-lines';
import { useEditor } from './harness/editor';
import { ResultPanel } from './result-panel';

const SEGMENTS = ['Students', 'Families', '"65+"'];
const SURVEY = surveyText(120, 3, (item) => ` stock unlimited cost 3 price ${15 + 8 * item}`).replace(
  /^buyer R(\d+)/gm,
  (line, number) => `${line} segment ${SEGMENTS[number % 3]}`,
);
const editor = useEditor({ files: { 'asked.pricing': SURVEY } });

it('offers to treat a survey as a sample, and estimates for solved and tried prices', async () => {
  const panel = await ResultPanel.solved(editor, 'asked.pricing');
  await panel.button('Estimate for New Customers').click();
  const estimates = () => panel.text('.estimates');
  await expect.poll(estimates).toMatch(/about [\d,]+\s+90% interval[^]*Against today's prices\s+about /);
  expect((await panel.rows('Prices'))[0][2]).toMatch(/^\d+(–\d+)?$/);
  expect((await panel.rows('What does each segment buy?')).map(([name]) => name).sort()).toEqual([
    '65+',
    'Families',
    'Students',
  ]);
  await editor.screenshot('sample');

  await panel.price('P1').press('ArrowDown');
  await expect.poll(estimates).toMatch(/Against the solved prices\s+about [^]*cannot tell/);
  await editor.screenshot('sample-what-if');
});

it('shows the segments and the switch in the grid', async () => {
  await editor.open('asked.pricing');
  await editor.run('Open as Grid');
  const grid = await editor.webview('.slick-cell:text-is("Families")');
  await editor.screenshot('sample-grid');
  await grid.getByLabel('Sample').uncheck();
  await editor.run('Save');
  await expect.poll(() => editor.read('asked.pricing')).toBe(`model open\n\n${SURVEY}`);
});
