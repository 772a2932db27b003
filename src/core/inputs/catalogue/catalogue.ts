/** The inputs as the code uses them: each row of rows.ts, with its key and its defaults. */
import { CAPS } from '../../caps';
import type { Description } from './description';
import { ROWS } from './rows';

export type InputKey = keyof typeof ROWS;

export interface Input extends Description {
  readonly key: InputKey;
  /** Its position in the catalogue, and so in a list of values. */
  readonly index: number;
  readonly min: number;
  readonly max: number;
  readonly isWhole: boolean;
  readonly isOnDemand: boolean;
  readonly advanced: boolean;
  readonly asRate?: InputKey;
  readonly asTime?: InputKey;
  readonly standsInFor?: InputKey;
}

const UNSAID = {
  symbols: undefined,
  absent: undefined,
  advanced: false,
  per: undefined,
  span: undefined,
  period: undefined,
  needsUnit: false,
  min: 0,
  max: CAPS.largestNumber,
  isWhole: false,
  choices: undefined,
  need: undefined,
  role: undefined,
  bearsOn: undefined,
  since: undefined,
  zeroIsValue: false,
  isOnDemand: false,
  standsInFor: undefined,
  asRate: undefined,
  asTime: undefined,
} satisfies Partial<Input>;

export const INPUTS: readonly Input[] = (Object.keys(ROWS) as InputKey[]).map((key, index) => {
  const row: Description & Pick<Input, 'asRate' | 'asTime' | 'standsInFor'> = ROWS[key];
  const { label, group, unit, measure } = row;
  const input: Input = { key, index, label, group, unit, measure, ...UNSAID };
  return Object.assign(input, measure === 'share' && { max: 1 }, row);
});

export const INPUT = Object.freeze({
  ...Object.fromEntries(INPUTS.map((input) => [input.key, input])),
}) as Readonly<Record<InputKey, Input>>;

/** Whether a change gives it a whole range, and not one value for each case. */
export function isSideTable({ measure }: Input): boolean {
  return measure === 'history' || measure === 'table';
}

/** The inputs of a lot, a schedule or a wheel that take one number or one choice. */
export const CELL_INPUTS = INPUTS.filter(
  (input) =>
    !isSideTable(input) &&
    input.measure !== 'text' &&
    !['runs', 'deliveries', 'reorder'].includes(input.bearsOn ?? ''),
);

/** The inputs that only a reorder point uses, and that take one number. */
export const REORDER_INPUTS = INPUTS.filter((input) => input.bearsOn === 'reorder' && !isSideTable(input));

/** The two ways to say how well customers are to be served. */
export const TARGETS: readonly Input[] = [INPUT.fillRate, INPUT.serviceLevel];

/** The inputs that one item's form has boxes for, and that its scenarios hold. */
export const FORM_INPUTS = [...CELL_INPUTS, ...REORDER_INPUTS];

export function isShare({ measure }: Input): boolean {
  return measure === 'share' || measure === 'holding rate' || measure === 'history';
}

export function isCost({ measure }: Input): boolean {
  return measure === 'money' || measure === 'holding cost' || measure === 'hourly cost';
}

/** Whether it counts the product, in pieces, kilograms or the like. */
export function isQuantity({ measure }: Input): boolean {
  return measure === 'speed' || measure === 'units' || measure === 'deviation';
}

const FOR_A_PERIOD = new Set(['speed', 'deviation', 'frequency', 'holding cost', 'holding rate']);

/** Whether it is given for a period, which in the model is a year. */
export function takesPeriod({ measure }: Input): boolean {
  return FOR_A_PERIOD.has(measure);
}

/** "Demand per week". A label that has a period of its own gives that up: "Deliveries per week". */
export function labelPer({ label }: Input, period: string): string {
  return `${label.replace(/ per year$/, '')} per ${period}`;
}

export function isWait({ measure, bearsOn }: Input): boolean {
  return measure === 'duration' && bearsOn === 'reorder';
}
