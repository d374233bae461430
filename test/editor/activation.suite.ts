import { expect, test } from 'vitest';
import { useEditor } from './harness/editor';

const editor = useEditor({
  fresh: true,
  files: { 'notes.txt': 'Not a market.', 'a.pricing': 'item Loft\n' },
});

test('nothing activates until a market is opened', async () => {
  const running = editor.page.locator('.runtime-extensions-editor .extension');
  await editor.open('notes.txt');
  await editor.run('Show Running Extensions');
  // This one activates last of all, once start-up has finished.
  await running.filter({ hasText: 'Merge Conflict' }).waitFor();
  expect(await running.filter({ hasText: 'Robust Pricing' }).count()).toBe(0);

  await editor.open('a.pricing');
  await editor.run('Show Running Extensions');
  await running.filter({ hasText: 'Robust Pricing' }).waitFor();
});
