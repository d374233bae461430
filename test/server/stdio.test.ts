import { expect, test } from 'vitest';
import { connect } from './connect';

const SERVER = ['--import', 'tsx', 'server/main.ts'];

test('serves any editor over standard input and output', async () => {
  const server = await connect(SERVER);
  try {
    expect(server.capabilities.codeLensProvider).toBeUndefined();
    const range = { start: { line: 1, character: 16 }, end: { line: 1, character: 21 } };
    expect(await server.open('item "🙂"\r\nbuyer A { "🙂": 10-20 }')).toMatchObject([
      { code: 'interval-form', severity: 1, range },
    ]);
    expect(await server.request('codeAction', { range, context: { diagnostics: [] } })).toHaveLength(1);
    expect(await server.edit(1, 18, 19, '..')).toEqual([]);

    const position = { line: 1, character: 11 };
    const requests = {
      completion: [{ label: '🙂' }],
      hover: { contents: { value: expect.stringContaining('10 to 20') } },
      definition: { range: { start: { line: 0, character: 5 } } },
      references: [{ range: { start: { line: 1, character: 10 } } }],
      prepareRename: { placeholder: '🙂' },
      rename: { changes: { 'untitled:Market': [{ newText: 'X' }, { newText: 'X' }] } },
      documentSymbol: [{ name: '🙂' }, { name: 'A' }],
      foldingRange: [],
      formatting: [{ newText: expect.stringMatching(/\}\r\n$/) }],
      'semanticTokens/full': { data: expect.arrayContaining([4]) },
      'semanticTokens/range': { data: [] },
    };
    for (const [method, expected] of Object.entries(requests)) {
      const answer = await server.request(method, { position, range, newName: 'X', context: {} });
      expect(answer, method).toMatchObject(expected);
    }
    await expect(server.request('rename', { position, newName: '' })).rejects.toThrow('cannot be blank');
  } finally {
    expect(await server.stop()).toBe(0);
  }
});

test('gives the Solve lens to an editor that names its command', async () => {
  const server = await connect(SERVER, { solveCommand: 'solve' });
  try {
    expect(server.capabilities.codeLensProvider).toBeDefined();
    await server.open('item X');
    expect(await server.request('codeLens')).toMatchObject([{ command: { command: 'solve' } }]);
  } finally {
    await server.stop();
  }
});
