import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from './excel-runtime';

const read = (file) => readFileSync(path.join(DIST, file), 'utf8');

/** What Excel downloads, in gzipped kilobytes. The benchmark holds each to its `target`, and the size test to its `ceiling`. */
export function bundleSizes() {
  const scripts = [...read('taskpane.html').matchAll(/src="([\w.]+)"/g)].map(([, file]) => file);
  return [
    // It stays one file, so that no formula waits for a second download, or fails without it.
    { name: '`dist/functions.js`', files: ['functions.js'], target: 120, ceiling: 182 },
    { name: 'The pane’s first load', files: ['taskpane.html', ...scripts], target: 330, ceiling: 330 },
  ].map((bundle) => ({
    ...bundle,
    kilobytes: bundle.files.reduce((sum, file) => sum + gzipSync(read(file)).length, 0) / 1000,
  }));
}
