/** Builds the add-in into dist/, and the library and the command into lib/. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { BUILT_URL } from '../src/cli/site';
import { anchorOf, writeHelpSite } from './help-site';
import { stampedManifest } from './manifest';
import { modelWorkbook } from './model/workbook';

const at = (file: string): string => path.join(__dirname, '..', file);

function run(script: string, ...options: string[]): void {
  execFileSync(process.execPath, [at(`node_modules/${script}`), ...options], {
    cwd: at('.'),
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

/** Adds what the generator cannot. Without the flag, one error cell in a range would fail the whole call. */
function finishMetadata(file: string): void {
  const { functions, ...flags } = JSON.parse(readFileSync(file, 'utf8')) as { functions: { id: string }[] };
  const linked = functions.map((entry) => ({
    ...entry,
    helpUrl: `${BUILT_URL}help/reference.html#${anchorOf(entry.id)}`,
  }));
  writeFileSync(
    file,
    JSON.stringify({ ...flags, allowErrorForDataTypeAny: true, functions: linked }, null, 2),
  );
}

async function build(): Promise<void> {
  for (const folder of ['dist', 'lib']) rmSync(at(folder), { recursive: true, force: true });
  run('webpack/bin/webpack.js', '--config-name', 'functions', 'pane', 'node', '--stats', 'errors-warnings');
  run('typescript/bin/tsc', '--project', 'tsconfig.types.json');
  chmodSync(at('lib/cli.js'), 0o755);
  finishMetadata(at('dist/functions.json'));
  writeFileSync(at('dist/manifest.xml'), stampedManifest());
  writeFileSync(at('dist/model.xlsx'), await modelWorkbook());
  writeHelpSite(at('docs'), at('dist'));
}

void build();
