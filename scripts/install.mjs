// Installs the locked dependencies unless they are in place. Plain JavaScript, because it runs before they are.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesOf = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {});

const installed = packagesOf('node_modules/.package-lock.json');
const complete = Object.entries(packagesOf('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

// No dependency needs its install script, and one would download from outside the registry.
// During a global install from a git URL, npm would hand its --global down to this command.
const flags = '--include=dev --ignore-scripts --global=false --no-audit --no-fund';
if (!complete) execSync(`npm ci ${flags}`, { stdio: 'inherit' });
