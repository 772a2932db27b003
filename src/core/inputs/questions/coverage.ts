/** Which inputs a call has labels for, and which it would still use. */
import { POLICY_CHOICES } from '../../model/item';
import { hasBuyer } from '../../model/policies';
import { INPUT, type Input, INPUTS } from '../catalogue/catalogue';
import {
  FOR_A_REORDER_POINT,
  FOR_A_RUN_PLAN,
  FOR_TERMS,
  needsSetupCost,
  type Purpose,
} from '../catalogue/purposes';
import { isBlank } from '../cells/cell';
import { someCell } from '../cells/series';
import { givesDefects, meetsNeed, OF_A_BUYER, rivalsOf } from '../item/rivals';
import { choiceNumber } from '../labels/choices';
import { type Field, isFilled, type IsItem } from '../ranges/field';

const DEFECT_INPUTS = INPUTS.filter(givesDefects);
const NEEDED = INPUTS.filter(({ need }) => need);
const TAKE_SETUP_TIME = [INPUT.setupHours, INPUT.cleanupHours, INPUT.setupScrap];

/** Whether a field gives the input, or says the same in another way. */
export function isGiven(fields: readonly Field[], input: Input): boolean {
  const others = givesDefects(input) ? DEFECT_INPUTS : rivalsOf(input);
  return fields.some((field) => field.input === input || others.includes(field.input));
}

/** Whether the input is absent, and could change a plan if it were given. Only then is a column worth a question. */
export function isWanted(fields: readonly Field[], input: Input): boolean {
  if ((input.bearsOn && input.bearsOn !== 'shipping') || input.measure === 'working time') return false;
  if (input === INPUT.priceUnit && !isGiven(fields, INPUT.unitCost)) return false;
  if (input === INPUT.setupHours && fields.some((field) => field.input === INPUT.setupCost)) return false;
  if (input.bearsOn === 'shipping' && !input.need && !mayHaveBuyer(fields)) return false;
  return !isGiven(fields, input);
}

/** Whether the input could apply at all. A shipping cost takes a buyer, and a rework cost takes rework. */
export function hasUseFor(fields: readonly Field[], input: Input): boolean {
  if (input.group === 'Shipping' || input.bearsOn === 'shipping') return mayHaveBuyer(fields);
  const hasRework = isGiven(fields, INPUT.reworkRate);
  if (input === INPUT.reworkHoldingCost) return hasRework;
  return (
    input !== INPUT.scrapShare ||
    hasRework ||
    !fields.some((field) => field.input.standsInFor === 'defectRate')
  );
}

export function mayHaveBuyer(fields: readonly Field[]): boolean {
  return fields.some(
    (field) => (field.input === INPUT.policy || OF_A_BUYER.includes(field.input)) && isFilled(field),
  );
}

/**
 * The inputs that every case needs and no label gives. If only some cases need one, only those cases fail.
 * `forSome` are the changes that reach only some cases.
 */
export function missingInputs(
  fields: readonly Field[],
  isItem: IsItem,
  purpose: Purpose,
  forSome: readonly Field[] = [],
): Input[] {
  // What these need depends on their side tables, so each report's needs.ts asks for it.
  if (purpose === FOR_A_RUN_PLAN || purpose === FOR_A_REORDER_POINT) return [];
  const willDo = (given: Input, needed: Input): boolean =>
    meetsNeed(given, needed) ||
    (needed === INPUT.setupCost && !needsSetupCost(purpose) && TAKE_SETUP_TIME.includes(given));
  const missing = NEEDED.filter(
    (input) => ![...fields, ...forSome].some((field) => willDo(field.input, input)),
  );
  // Terms always have a buyer, whose freight may be free.
  if (purpose === FOR_TERMS) return missing.filter((input) => input !== INPUT.shipmentCost);
  if (missing.every(({ need }) => need === 'always')) return missing;
  const some = (field: Field, test: (cell: unknown) => boolean): boolean =>
    someCell(field, (cell, row, column) => test(cell) && isItem(field, row, column));
  const isToStock = (cell: unknown): boolean =>
    !hasBuyer(POLICY_CHOICES[choiceNumber(INPUT.policy, cell) - 1] ?? 'early');
  const policies = fields.filter(({ input }) => input === INPUT.policy);
  const allHaveBuyer =
    ![...policies, ...forSome].some((field) => field.input === INPUT.policy && some(field, isToStock)) &&
    [...policies, ...fields.filter(({ input }) => OF_A_BUYER.includes(input))].some(
      (field) => !some(field, isBlank),
    );
  return missing.filter(({ need }) => need === 'always' || allHaveBuyer);
}
