/** docs/reference.md, from the functions' metadata and the catalogues. */
import path from 'node:path';
import { type Input, INPUTS, isSideTable } from '../../src/core/inputs/catalogue/catalogue';
import { HELP } from '../../src/core/inputs/catalogue/help';
import { splitPhrases } from '../../src/core/inputs/cells/word-lists';
import { LOOSE_NAMES, OWN_NAMES } from '../../src/core/inputs/vocabulary/own-names';
import { RESULT_HELP } from '../../src/core/reports/plan/result-help';
import { RESULTS } from '../../src/core/reports/plan/results';
import { list } from '../../src/core/words';
import { ENTRIES, LINE_TABLE } from './entries';
import { table } from './markdown';
import { vocabularySection } from './vocabulary';

export const REFERENCE = path.join(__dirname, '../../docs/reference.md');

interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

interface FunctionEntry {
  readonly id: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

const code = (text: string): string => `\`${text}\``;

const ZERO_IS_A_VALUE = INPUTS.filter((input) => input.zeroIsValue && !isSideTable(input)).map(({ label }) =>
  code(label),
);

function functionSection({ id, description, parameters }: FunctionEntry): string {
  const { notes, examples } = ENTRIES[id];
  const signature = parameters.map(({ name, optional, repeating }) =>
    repeating ? `${name}…` : optional ? `[${name}]` : name,
  );
  const own = parameters.filter(({ name }) => name !== 'inputs' && name !== 'changes');
  return [
    `### ${id}`,
    code(`LOT.${id}(${signature.join(', ')})`),
    [description, notes].filter(Boolean).join(' '),
    own.map((parameter) => `- ${code(parameter.name)}: ${parameter.description}`).join('\n'),
    table(
      ['Example', 'Gives the row'],
      examples.map(({ call, row }) => [code(`=LOT.${id}(${call})`), row.join(' · ')]),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function inputRow({ label, key, symbols = [], unit, choices, absent = '0' }: Input): string[] {
  const aliases = [OWN_NAMES[key], LOOSE_NAMES[key]].flatMap((phrases) =>
    phrases ? splitPhrases(phrases) : [],
  );
  return [
    `**${label}**<br>${code(key)}`,
    choices?.map(code).join(', ') ?? unit,
    HELP[key],
    absent,
    [...symbols, ...aliases].join(', '),
  ];
}

export function referencePage(functions: readonly FunctionEntry[]): string {
  const [lineHeader, ...lineRows] = LINE_TABLE.map((row) => row.map(String));
  return `# Reference

<!-- Written by "npm run docs:reference". Edit the catalogues, the JSDoc or scripts/reference/entries.ts. -->

## Functions

\`inputs\` is a block or a table of labelled values, and \`changes…\` are pairs of a name and a value.
[Ranges](ranges.md) explains both. The change [\`"Only", "Lid"\`](ranges.md#one-item-of-a-table) picks one item of a table,
in every function but those for lines, runs, totals and delivery terms. In the examples, A1:B16 holds \`=LOT.EXAMPLE()\`, and D1:J4 holds the items of a line:

${table(lineHeader, lineRows)}

${functions.map(functionSection).join('\n\n')}

## Inputs

0 and blank mean the same, except in a side table and for ${list(ZERO_IS_A_VALUE)}. The key under each label is its name in the
[library](library.md), where a lead time or a deviation adds its unit, as in \`leadTimeDays\`.

${table(['Label', 'Unit or choices', 'Meaning', 'If absent', 'Also read as'], INPUTS.map(inputRow))}

Without a \`Defect distribution\`, it is \`history\` if one is given, else \`triangular\` with a \`Defect most likely\`, else
\`uniform\` with a \`Defect max\`, else \`fixed\`. A \`Defect rate\` beside a range is then an error.

## Results

In the order of \`PLAN\`. Days and units are at the mean defect rate.

${table(
  ['Name', 'Key', 'Meaning'],
  RESULTS.map(({ label, key }) => [`**${label}**`, code(key), RESULT_HELP[key]]),
)}

${vocabularySection()}
`;
}
