// Records the release's answers: node --import tsx test/cli/first-release/record.ts BUILT_CHECKOUT_OF_3b9bb1a
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS, FOLDER, wordsOf } from './commands';

const [release] = process.argv.slice(2);
const runs = COMMANDS.map(([command, input]) => {
  const args = [join(release, 'dist/cli.js'), ...wordsOf(command)];
  const { status, stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  const compact = command.includes('--json') && stdout ? JSON.stringify(JSON.parse(stdout)) : stdout;
  return `${JSON.stringify({ command, input, status, stdout: compact })}\n`;
});
writeFileSync(join(FOLDER, 'runs.jsonl'), runs.join(''));

const { contributes } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const editor = {
  commands: contributes.commands.map(({ command }) => command),
  customEditors: contributes.customEditors.map(({ viewType }) => viewType),
  settings: Object.entries(contributes.configuration.properties).map(([name, setting]) => ({
    name,
    default: setting.default,
    choices: setting.enum,
  })),
};
writeFileSync(join(FOLDER, 'editor.json'), `${JSON.stringify(editor, null, 2)}\n`);
