import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { version } from '../../package.json';
import { filesUnder } from '../../src/cli/site';
import { DIST, metadata } from '../support/excel-runtime';
import { block } from '../support/inputs';
import { bundleSizes } from '../support/sizes';

const ORIGIN = 'https://localhost:3000/';
const read = (file) => readFileSync(path.join(DIST, file), 'utf8');
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** Whether a link, relative to a built file, leads to a built file and to a heading in it. */
function resolves(link, from = '') {
  const { pathname, hash } = new URL(link, ORIGIN + from);
  return (
    existsSync(path.join(DIST, pathname)) &&
    (!hash || read(pathname).includes(`id="${decodeURIComponent(hash.slice(1))}"`))
  );
}

describe('the manifest', () => {
  const manifest = read('manifest.xml');
  const section = (tag) => manifest.slice(manifest.indexOf(`<${tag}>`), manifest.indexOf(`</${tag}>`));

  test('has the version of package.json, as the one in the repository does', () => {
    expect(manifest).toContain(`<Version>${version}.0</Version>`);
    expect(read('../manifest.xml')).toBe(manifest);
  });

  test('defines each resid that it uses, and no other', () => {
    expect([...new Set(all(manifest, / resid="(.*?)"/g))].sort()).toEqual(
      all(section('Resources'), / id="(.*?)"/g).sort(),
    );
  });

  test('keeps within Office’s lengths', () => {
    const longest = (texts) => Math.max(...texts.map((text) => text.length));
    expect(longest(all(manifest, / resid="(.*?)"/g))).toBeLessThanOrEqual(32);
    expect(longest(all(section('bt:ShortStrings'), /DefaultValue="(.*?)"/g))).toBeLessThanOrEqual(125);
    expect(longest(all(manifest, /DefaultValue="(.*?)"/g))).toBeLessThanOrEqual(250);
  });

  test('points only at built files, with icons of the sizes that it claims', () => {
    const urls = all(manifest, /DefaultValue="(http.*?)"/g);
    expect(urls.filter((url) => !url.startsWith(ORIGIN) || !resolves(url))).toEqual([]);
    for (const size of all(manifest, /icon-(\d+)\.png/g)) {
      expect(readFileSync(path.join(DIST, `assets/icon-${size}.png`)).readUInt32BE(16)).toBe(Number(size));
    }
  });

  test('shares one page among the runtime, the functions and the pane, and that page loads the functions', () => {
    const users =
      /<(?:Runtime|FunctionFile|Page>\s*<SourceLocation|Action[^>]*>\s*<SourceLocation) resid="(.*?)"/g;
    expect(all(manifest, users)).toEqual(['Page.Url', 'Page.Url', 'Page.Url', 'Page.Url']);
    expect(read('taskpane.html')).toContain('<script src="functions.js">');
  });
});

describe('the functions', () => {
  test('keep the signatures that workbooks rely on', () => {
    const show = ({ name, optional, repeating, dimensionality }) =>
      `${name}${repeating ? '…' : optional ? '?' : ''}${dimensionality === 'matrix' ? '[]' : ''}`;
    expect(
      metadata.functions.map(({ name, parameters }) => `${name}(${parameters.map(show).join(', ')})`),
    ).toEqual([
      'OPTQ(inputs[], changes…[])',
      'OPTN(inputs[], changes…[])',
      'EXPECTEDCOST(inputs[], lotSize?[], installments?[], changes…[])',
      'RESULT(inputs[], result, changes…[])',
      'PLAN(inputs[], changes…[])',
      'ITEMS(inputs[], changes…[])',
      'BREAKDOWN(inputs[], changes…[])',
      'COEFFICIENTS(inputs[], changes…[])',
      'SCHEDULE(inputs[], startDate?, cycles?, changes…[])',
      'STOCK(inputs[], changes…[])',
      'TORNADO(inputs[], result?, swing?, changes…[])',
      'BREAKEVEN(inputs[], input, result, target, changes…[])',
      'SIMULATE(inputs[], cycles?, seed?, changes…[])',
      'CHECK(inputs[], changes…[])',
      'EXAMPLE()',
      'EOQ(demand[], setupCost[], holdingCost[], backorderCost?[])',
      'EPQ(demand[], productionRate[], setupCost[], holdingCost[], backorderCost?[])',
      'LINEPLAN(items[], changes…[])',
      'LINES(items[], changes…[])',
      'LINESCHEDULE(items[], startDate?, days?, changes…[])',
      'CAPTION(range[], topic, separators?, changes…[])',
      'RUNS(items[], startDate, weeks?, changes…[])',
      'MPS(items[], startDate, weeks?, changes…[])',
      'LOADS(items[], startDate, weeks?, changes…[])',
      'OUTLOOK(items[], startDate, weeks?, changes…[])',
      'RUNSHEET(items[], part, startDate, weeks?, dayStart?, changes…[])',
      'TOTAL(items[], result, changes…[])',
      'COMPARE(items[], scenarios[], startDate?, weeks?, changes…[])',
      'TERMS(items[], deliveries?[], changes…[])',
      'DELIVERIES(items[], changes…[])',
      'REORDER(items[], changes…[])',
    ]);
  });

  test.each(metadata.functions)(
    '$id spills, has help, and links to its entry',
    ({ id, description, parameters, result, helpUrl, options }) => {
      expect(result.dimensionality).toBe('matrix');
      for (const help of [description, ...parameters.map((parameter) => parameter.description)])
        expect(help).toMatch(/^.{10,255}$/);
      expect([helpUrl.split('#')[1], resolves(helpUrl)]).toEqual([id.toLowerCase(), true]);
      expect(Boolean(options?.cancelable)).toBe(id !== 'EXAMPLE');
    },
  );

  test('take error cells', () => expect(metadata.allowErrorForDataTypeAny).toBe(true));

  test('run with no global but CustomFunctions and those that let long work pause', async () => {
    const functions = {};
    runInNewContext(read('functions.js'), {
      CustomFunctions: { associate: (id, implementation) => (functions[id] = implementation) },
      setTimeout,
      MessageChannel,
    });
    expect((await functions.OPTN(block()))[0][0]).toBe(5);
  });
});

test('the bundles keep within their sizes, gzipped', () => {
  const sizes = bundleSizes();
  expect(sizes.map(({ files }) => files.length)).toEqual([1, 4]);
  expect(sizes.filter(({ kilobytes, ceiling }) => kilobytes > ceiling)).toEqual([]);
});

test('the home page has a picture, the manifest, and the steps for each Excel', () => {
  const home = read('index.html');
  expect(home).toMatch(/<img src="help\/images\/[^]*<a [^>]*href="manifest.xml" download/);
  expect(home).toMatch(/on the web<[^]*Upload My Add-in[^]*on Windows<[^]*Show in Menu[^]*on Mac<[^]*wef/);
  expect(home).not.toMatch(/https?:/);
});

test('the steps for installing name the package of this version', () => {
  const files = all(read('help/deployment.html'), /(lotwise-[\d.]+tgz)/g);
  expect(new Set(files)).toEqual(new Set([`lotwise-${version}.tgz`]));
});

test('every link and image in the help pages resolves', () => {
  const pages = filesUnder(DIST).filter((file) => file.endsWith('.html'));
  const broken = pages.flatMap((page) =>
    all(read(page), /(?:href|src)="(?!https:)(.*?)"/g).filter((link) => !resolves(link, page)),
  );
  expect(broken).toEqual([]);
});
