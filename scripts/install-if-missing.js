// Installs the npm packages if they are missing, or older than the lockfile. It runs before any package is there.
const { spawnSync } = require('node:child_process');
const { statSync } = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const changedAt = (file) => statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.log('Installing the npm packages. This takes a minute or two, once.');
  // Windows finds npm only through a shell.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
