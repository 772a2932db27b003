/** Says how each label of a range was read, and every guess that was made on the way. */
import { type Account, accountsOf } from '../../inputs/call/accounts';
import type { AimedChange } from '../../inputs/call/aimed-changes';
import type { Cases } from '../../inputs/call/cases';
import { INPUT, takesPeriod } from '../../inputs/catalogue/catalogue';
import type { Period } from '../../inputs/catalogue/description';
import { FOR_A_RUN_PLAN } from '../../inputs/catalogue/purposes';
import { isSameSeries } from '../../inputs/cells/series';
import { isCount } from '../../inputs/cells/uom';
import type { SideTables } from '../../inputs/item/case';
import { periodOf } from '../../inputs/labels/unit-fit';
import type { Field } from '../../inputs/ranges/field';
import { describeSideTable } from '../../inputs/side-tables';
import { inWords } from '../../phrase';
import { quote, showNumber } from '../../words';

export type Finding = [
  kind: 'Layout' | 'Read' | 'Converted' | 'Replaced' | 'Ignored' | 'Skipped' | 'Problem' | 'Note' | 'Summary',
  label: string,
  detail: string,
];

const LONGEST_LABEL = 100;

const MULTIPLIERS: Readonly<Record<Exclude<Period, 'year'>, string>> = {
  second: '3,600, Hours per day and Days per year',
  minute: '60, Hours per day and Days per year',
  hour: 'Hours per day and Days per year',
  shift: 'Shifts per day and Days per year',
  day: 'Days per year',
  week: '52',
  month: '12',
  quarter: '4',
};

const NOT_READ = {
  unused: 'It holds numbers, but nothing reads them.',
  harmless: 'It has no bearing on a plan.',
  ignored: 'A change sets it aside.',
};

export function readings(cases: Cases): Finding[] {
  const accounts = accountsOf(cases);
  const isChange = (field: Field): boolean => !accounts.some(({ series }) => isSameSeries(series, field));
  const changes = [...cases.fields, ...cases.otherFields].filter(isChange);
  return [
    ...accounts.flatMap((account) => accountFindings(account, cases)),
    ...changes.flatMap((field) => fieldFindings(field, cases.sideTables)),
    ...cases.aimed.flatMap(aimedFindings),
    ...cases.idle.filter(isChange).map((field) => idleFinding(field, cases)),
  ];
}

/** A label that is in question is listed among the problems. */
function accountFindings(account: Account, cases: Cases): Finding[] {
  const label = account.series.label.slice(0, LONGEST_LABEL);
  switch (account.status) {
    case 'read':
      return fieldFindings(account.field, cases.sideTables);
    case 'replaced':
      return [['Replaced', label, 'A change takes its place.']];
    case 'idle':
      return [idleFinding(account.field, cases)];
    case 'in question':
      return [];
    default: {
      const change = cases.aimed.find(({ field }) => isSameSeries(field, account.series));
      return change
        ? [['Read', label, `It gives the values of ${quote(change.field.label)}.`]]
        : [['Ignored', label, NOT_READ[account.status]]];
    }
  }
}

function aimedFindings({ field, isFactor, only }: AimedChange): Finding[] {
  const label = field.label.slice(0, LONGEST_LABEL);
  const whom = only ? `the ${only.of} ${quote(String(only.name))}` : 'every item';
  return [
    ['Read', label, `Read as ${isFactor ? 'a factor on ' : ''}${field.input.label}, for ${whom}.`],
    ...(isFactor ? [] : unitDetails(field)).map((detail): Finding => ['Converted', label, detail]),
  ];
}

function idleFinding({ label, input }: Field, { purpose }: Cases): Finding {
  const answers = purpose === FOR_A_RUN_PLAN ? 'a run plan' : 'a lot, a schedule or a wheel';
  return ['Ignored', label.slice(0, LONGEST_LABEL), `${input.label} has no effect on ${answers}.`];
}

function fieldFindings(field: Field, sideTables: SideTables): Finding[] {
  const { label, input } = field;
  const table = describeSideTable(sideTables, input);
  const contents = table ? `: ${table.summary}` : '';
  const standIn = input.standsInFor ? `, which counts where ${INPUT[input.standsInFor].label} is absent` : '';
  const isYearly = takesPeriod(input) && !periodOf(field.unit) && field.unitColumn < 0 && field.position >= 0;
  const details = table?.details.map((detail) => inWords(detail)) ?? unitDetails(field);
  return [
    [
      'Read',
      label,
      `Read as ${input.label}${contents}${standIn}.${isYearly ? ' A plain number is for a year.' : ''}`,
    ],
    ...details.map((detail): Finding => ['Converted', label, detail]),
  ];
}

function unitDetails({ input, unit, inPercentPoints, unitColumn }: Field): string[] {
  const period = takesPeriod(input) ? periodOf(unit) : undefined;
  const uom = [unit.uom, unit.perUom].find((name) => !isCount(name));
  return [
    period && period !== 'year' && `Per ${period}, so multiplied by ${MULTIPLIERS[period]}.`,
    input.measure === 'duration' &&
      unit.span &&
      unit.span !== input.span &&
      `From ${unit.span}s to ${input.unit}.`,
    unitColumn >= 0 && `Each row is converted by its unit in column ${unitColumn + 1}.`,
    uom && input !== INPUT.demand && `From ${uom} to the unit of Demand.`,
    unit.inCents && 'In cents, so divided by 100.',
    unit.perCount && `Per ${showNumber(unit.perCount)}, so divided by that.`,
    unit.parts && `In parts per ${showNumber(unit.parts)}.`,
    inPercentPoints &&
      (unit.points
        ? 'In percent points: 0.5 is 0.5%.'
        : 'A value is above 1, so all are percent points: 30 is 30%.'),
    unit.percent && !inPercentPoints && 'No value is above 1, so all are fractions: 0.3 is 30%.',
    unit.isMarkUp && input.measure === 'share' && 'A mark-up on the good units: 25% is 20% of the lot.',
    unit.unknown.length > 0 && 'The words in its brackets are taken for a remark, and not for a unit.',
    input.measure === 'holding rate' && 'A share of Unit cost.',
  ].filter((detail) => typeof detail === 'string');
}
