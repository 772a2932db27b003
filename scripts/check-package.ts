/** Installs the package outside the checkout and uses it. It is packed from the last build; with --git it comes from a clone. */
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../package.json';
import { startServing } from '../test/support/command';

const ROOT = path.join(__dirname, '..');
const HEAVY = /^(@univerjs|@microsoft|@fluentui|react|playwright|puppeteer|typescript|webpack|esbuild|tsx)/;

const PROGRAM = `import { example, plan, type Plan } from 'lotwise';
const best: Plan = plan({ ...example, policy: 'early' });
console.log(Math.round(best.lotSize), best.installments, Math.round(best.cost));
// @ts-expect-error The types know the policies.
export const wrong = () => plan({ ...example, policy: 'soon' });
`;

async function check(folder: string): Promise<void> {
  const run = (command: string, cwd = folder): string =>
    execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
  const pack = (): string =>
    `./${run(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, ROOT).split('\n').at(-1)}`;
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(`npm install "${process.argv.includes('--git') ? `git+${pathToFileURL(ROOT).href}` : pack()}"`);
  assert.deepEqual(
    readdirSync(path.join(folder, 'node_modules')).filter((name) => HEAVY.test(name)),
    [],
  );

  writeFileSync(path.join(folder, 'program.ts'), PROGRAM);
  run(`node "${path.join(ROOT, 'node_modules/typescript/bin/tsc')}" --strict --module nodenext program.ts`);
  assert.equal(run('node program.js'), '3049 5 452517');

  assert.equal(run('npx --no lotwise -- --version'), version);
  run('npx --no lotwise -- export site --url https://example.com/lot/');
  assert.match(
    readFileSync(path.join(folder, 'site/manifest.xml'), 'utf8'),
    /https:\/\/example\.com\/lot\/taskpane\.html/,
  );
  assert.ok(existsSync(path.join(folder, 'site/model.xlsx')));

  const server = await startServing(path.join(folder, 'node_modules/lotwise/lib/cli.js'));
  try {
    assert.equal((await server.request('/functions.json')).status, 200);
  } finally {
    server.stop();
  }
  console.log('The installed package plans, exports and serves.');
}

const folder = mkdtempSync(path.join(tmpdir(), 'lotwise-'));
void check(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
