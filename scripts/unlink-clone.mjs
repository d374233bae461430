// To install globally from a git URL, npm builds in a temporary clone, and links that clone at the package's
// place by mistake. It then unpacks through the link and deletes the clone, which leaves nothing installed.
// An empty folder in the link's place lets it finish. In any other case this does nothing.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cwd, env, platform } from 'node:process';

const inTemporaryClone = env._PACOTE_NO_PREPARE_ !== undefined;
if (inTemporaryClone && env.npm_config_global_prefix) {
  const modules = platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (existsSync(place) && realpathSync(place) === realpathSync(cwd())) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
