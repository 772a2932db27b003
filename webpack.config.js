const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const CustomFunctionsMetadataPlugin = require('custom-functions-metadata-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const { BannerPlugin } = require('webpack');
const { dependencies } = require('./package.json');

const at = (file) => path.join(__dirname, file);

function bundle(name, settings) {
  return {
    name,
    mode: 'production',
    context: __dirname,
    devtool: false,
    performance: false,
    cache: { type: 'filesystem', name, buildDependencies: { config: [__filename] } },
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    module: {
      rules: [
        // `npm run typecheck` checks the types.
        { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
        { test: /\.css$/, use: ['style-loader', 'css-loader'] },
      ],
    },
    ...settings,
  };
}

module.exports = [
  bundle('functions', {
    entry: { functions: './src/functions/functions.ts' },
    output: { path: at('dist') },
    cache: false,
    plugins: [
      new CustomFunctionsMetadataPlugin({
        input: at('src/functions/functions.ts'),
        output: 'functions.json',
      }),
    ],
  }),
  bundle('pane', {
    entry: { taskpane: './src/taskpane/main.tsx' },
    output: { path: at('dist'), filename: '[name].[contenthash:8].js' },
    optimization: { splitChunks: false },
    // Leaves the page readable, so that whoever deploys it can check its policy.
    experiments: { html: false },
    plugins: [
      new HtmlPlugin({ template: 'src/taskpane/taskpane.html', filename: 'taskpane.html', minify: false }),
      new CopyPlugin({ patterns: [{ from: 'assets', to: 'assets' }] }),
    ],
  }),
  bundle('node', {
    target: 'node20',
    entry: {
      index: { import: './src/core/index.ts', library: { type: 'commonjs-static' } },
      cli: './src/cli/main.ts',
    },
    output: { path: at('lib') },
    externals: Object.fromEntries(Object.keys(dependencies).map((name) => [name, `commonjs ${name}`])),
    optimization: { minimize: false },
    plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, include: 'cli.js' })],
  }),
  bundle('preview', {
    entry: { host: './test/host/main.ts' },
    output: { path: at('.preview') },
    // Minifying Univer takes minutes, and the preview is never shipped.
    optimization: { minimize: false, concatenateModules: false },
  }),
];
