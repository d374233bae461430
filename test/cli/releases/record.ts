// Records a release's answers: node --import tsx test/cli/releases/record.ts COMMIT BUILT_CHECKOUT_OF_IT
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { outcomeOf, RELEASES, wordsOf } from './commands';

const [commit, release] = process.argv.slice(2);
const { folder, commands, calls } = RELEASES[commit];
const runs = commands.map(([command, input]) => {
  const args = [join(release, 'dist/cli.js'), ...wordsOf(command)];
  const { status, stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  const compact = command.includes('--json') && stdout ? JSON.stringify(JSON.parse(stdout)) : stdout;
  return `${JSON.stringify({ command, input, status, stdout: compact })}\n`;
});
writeFileSync(join(folder, 'runs.jsonl'), runs.join(''));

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
writeFileSync(join(folder, 'editor.json'), `${JSON.stringify(editor, null, 2)}\n`);

if (calls.length > 0) {
  const library = createRequire(join(release, 'package.json'))('./dist/library.js');
  void Promise.all(calls.map((call) => outcomeOf(library, call))).then((outcomes) =>
    writeFileSync(join(folder, 'calls.jsonl'), outcomes.map((each) => `${JSON.stringify(each)}\n`).join('')),
  );
}
