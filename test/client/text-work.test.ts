import { beforeEach, expect, test, vi } from 'vitest';
import { onText } from '../../client/text-work';
import { runConversion } from '../../runner/run';

vi.mock('../../runner/run', () => ({ runConversion: vi.fn() }));
beforeEach(() => void vi.mocked(runConversion).mockClear());

const SHORT = 'item X\n';
const adding = (buyers: number) =>
  ({ kind: 'write', newBuyers: Array.from({ length: buyers }, (_, row) => `B${row}`), cells: [] }) as const;
const sentToWorker = () => vi.mocked(runConversion).mock.calls.map(([{ name }]) => name);

test('a short text is read and edited without a worker', async () => {
  expect((await onText('readGrid', SHORT)).sheet.items).toEqual([{ name: 'X' }]);
  expect((await onText('editGrid', SHORT, adding(1))).after.text).toContain('buyer B0');
  expect(sentToWorker()).toEqual([]);
});

test('a long text, or a long paste into a short one, goes to the worker', async () => {
  const long = SHORT + '# note\n'.repeat(20_000);
  await onText('readGrid', long);
  await onText('editGrid', long, adding(1));
  await onText('editGrid', SHORT, adding(10_000));
  expect(sentToWorker()).toEqual(['readGrid', 'editGrid', 'editGrid']);
});
