import { expect, test } from 'vitest';
import { connect, launch } from './connect';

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
  const server = await connect(SERVER, { initializationOptions: { solveCommand: 'solve' } });
  try {
    expect(server.capabilities.codeLensProvider).toBeDefined();
    await server.open('item X');
    expect(await server.request('codeLens')).toMatchObject([{ command: { command: 'solve' } }]);
  } finally {
    await server.stop();
  }
});

const FAULTY = 'scenarios Boom, Bust\nitem X\nitem X\nbuyer A { X: 10-20 }\nmodel ';
const everything = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
const inBody = { position: { line: 3, character: 10 } };

test('gives an editor what it says that it can take', async () => {
  const server = await connect(SERVER);
  try {
    expect((await server.open(FAULTY))[0].relatedInformation).toHaveLength(1);
    expect(await server.request('hover', inBody)).toMatchObject({ contents: { kind: 'markdown' } });
    expect((await server.request('documentSymbol')).at(-1).children).toMatchObject([{ name: 'X' }]);
    const actions = (only: string[]) =>
      server.request('codeAction', { range: everything, context: { only } });
    expect(await actions(['quickfix'])).toContainEqual(expect.objectContaining({ kind: 'quickfix' }));
    expect(await actions(['source.organizeImports', 'refactor'])).toEqual([]);
  } finally {
    await server.stop();
  }
});

test('gives only the basics of the protocol to an editor that claims no more', async () => {
  const server = await connect(SERVER, { capabilities: {} });
  try {
    expect(server.capabilities).toMatchObject({ codeActionProvider: false, renameProvider: true });
    expect((await server.open(FAULTY))[0]).not.toHaveProperty('relatedInformation');
    expect(await server.request('codeAction', { range: everything, context: {} })).toEqual([]);
    expect((await server.request('hover', inBody)).contents).toEqual({
      kind: 'plaintext',
      value: expect.stringMatching(/^X: item/),
    });
    const symbols = await server.request('documentSymbol');
    expect(symbols.at(-1)).toMatchObject({
      name: 'X',
      containerName: 'A',
      location: { uri: 'untitled:Market' },
    });
    const completions = await server.request('completion', { position: { line: 4, character: 6 } });
    expect(completions).not.toEqual([]);
    // The protocol's first version has 18 kinds of each.
    expect([...symbols, ...completions].filter(({ kind }) => kind > 18)).toEqual([]);
  } finally {
    await server.stop();
  }
});

test('refuses requests, and ignores notifications, before initialize and after shutdown', async () => {
  const { connection, exited } = launch(SERVER);
  const textDocument = { uri: 'untitled:Early', languageId: 'pricing', version: 1, text: 'item X' };
  const outline = () => connection.sendRequest('textDocument/documentSymbol', { textDocument });
  const initialize = () => connection.sendRequest('initialize', { capabilities: {} });
  const [notInitialized, invalid] = [{ code: -32002 }, { code: -32600 }];
  try {
    await connection.sendNotification('textDocument/didOpen', { textDocument });
    await expect(outline()).rejects.toMatchObject(notInitialized);
    await expect(connection.sendRequest('shutdown')).rejects.toMatchObject(notInitialized);
    await initialize();
    await expect(initialize()).rejects.toMatchObject(invalid);
    expect(await outline()).toBeNull();
    await connection.sendRequest('shutdown');
    await expect(outline()).rejects.toMatchObject(invalid);
    await expect(connection.sendRequest('shutdown')).rejects.toMatchObject(invalid);
  } finally {
    await connection.sendNotification('exit');
  }
  expect((await exited)[0]).toBe(0);
  connection.dispose();
});
