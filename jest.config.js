// These packages ship only as ES modules, so they are compiled along with the source.
const ES_MODULES = ['d3-random', 'quickselect', 'marked'];

module.exports = {
  roots: ['<rootDir>/test'],
  testTimeout: 180_000,
  // Each browser test file runs a whole spreadsheet.
  maxWorkers: 2,
  transform: {
    '\\.tsx?$|node_modules.+\\.js$': [
      'ts-jest',
      {
        tsconfig: {
          allowJs: true,
          module: 'commonjs',
          moduleResolution: 'node',
          target: 'ES2022',
          jsx: 'react-jsx',
          esModuleInterop: true,
          resolveJsonModule: true,
          isolatedModules: true,
        },
      },
    ],
  },
  moduleNameMapper: { '^d3-random$': '<rootDir>/node_modules/d3-random/dist/d3-random.js' },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join('|')})/)`],
};
