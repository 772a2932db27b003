/** The part of ESLint's configuration that says what each file in src/ may import and touch. */
const importOrder = require('./import-order');

/**
 * A file may import from its own entry and from those above it. The entries of an inner list may import each other.
 * A file that no entry covers is an error.
 */
const TREES = [
  {
    tree: 'src/core',
    mayUse: [],
    order: [
      [
        'problem',
        'words',
        'groups',
        'phrase',
        'table-rows',
        'separators',
        'caps',
        'work',
        'shared-search',
        'result-size',
        'first-call',
      ],
      'model/',
      'line/',
      'runs/',
      'deliveries/',
      'reorder/',
      'inputs/catalogue/',
      'inputs/vocabulary/',
      'inputs/cells/',
      'inputs/labels/',
      'inputs/item/',
      'inputs/ranges/',
      'inputs/side-tables/',
      'inputs/questions/',
      'inputs/call/',
      'inputs/form/',
      'analysis/',
      'reports/plan/',
      'reports/item/',
      'reports/what-if/',
      'reports/line/',
      'reports/reorder/',
      'reports/runs/',
      'reports/plant/',
      'reports/deliveries/',
      'reports/captions/',
      'reports/check',
      'index',
    ],
  },
  {
    tree: 'src/taskpane',
    mayUse: ['src/core'],
    order: [
      'base/',
      'excel/',
      'ui/',
      'matches/',
      'side-tables/',
      'block/',
      'calendar/',
      'table/',
      'run-settings/',
      'what-if/',
      'terms/',
      // No feature may import another.
      'features/*',
      'shell/',
    ],
  },
];

const OFFICE = ['Office', 'OfficeExtension', 'Excel'];
const BROWSER = ['window', 'document', 'navigator', 'localStorage'];
const REACT = ['react', 'react-dom', '@fluentui/*'];
const CHARTS = '@observablehq/*';

const OFFICE_FILES = ['src/taskpane/excel/**', 'src/taskpane/**/*.excel.ts'];
const REACT_FILES = ['src/taskpane/**/*.tsx', 'src/taskpane/**/use-*.ts'];

/** Keeps some files from some globals and imports. Where two of these cover a file, the later one holds. */
function forbid(files, globals, imports) {
  const message = 'A file of this name may not use that. See docs/architecture.md.';
  return {
    files,
    rules: {
      'no-restricted-globals': ['error', ...[...globals, 'fetch'].map((name) => ({ name, message }))],
      'no-restricted-imports': ['error', { patterns: [{ group: [...imports, 'node:*'], message }] }],
    },
  };
}

const layout = [
  { plugins: { layout: { rules: { 'import-order': importOrder } } } },
  ...TREES.map((options) => ({
    files: [`${options.tree}/**`],
    rules: { 'layout/import-order': ['error', options] },
  })),
  forbid(['src/core/**', 'src/taskpane/**'], [...OFFICE, ...BROWSER, 'CustomFunctions'], [...REACT, CHARTS]),
  forbid(['src/functions/**'], ['Excel', ...BROWSER], [...REACT, CHARTS, '**/taskpane/**', '**/cli/**']),
  forbid(OFFICE_FILES, BROWSER, [...REACT, CHARTS]),
  forbid(REACT_FILES, OFFICE, [CHARTS]),
  // The library is large, so only the one file that is fetched for the first chart may hold it.
  forbid(['src/taskpane/ui/draw-chart.ts'], OFFICE, REACT),
];

module.exports = { layout, OFFICE_FILES, REACT_FILES };
