/** The short list of meanings that a column can be given. */
import {
  INPUT,
  type Input,
  type InputKey,
  INPUTS,
  isSideTable,
} from '../../../core/inputs/catalogue/catalogue';
import { HELP } from '../../../core/inputs/catalogue/help';
import { setSameThing } from '../../../core/inputs/item/rivals';
import { meaningsOf } from './bold-guess';

const MOST_LISTED = 6;
/** What a plant's export most often has. */
const COMMON: readonly InputKey[] = [
  'item',
  'demand',
  'productionRate',
  'onHand',
  'line',
  'setupHours',
  'setupCost',
  'unitCost',
  'holdingCost',
  'minLot',
  'maxLot',
  'lotMultiple',
  'safetyStock',
  'fillRate',
  'leadTime',
  'yield',
  'shelfLifeDays',
  'currentLotSize',
  'family',
  'description',
];
const MEANINGS = [...new Set([...COMMON.map((key) => INPUT[key]), ...INPUTS])].filter(
  (input) => !isSideTable(input),
);

/** The inputs whose usual help only points at another input, or leaves out what a planner would search for. */
const PLAINER: Partial<Record<InputKey, string>> = {
  holdingCost: HELP.vendorHoldingCost,
  holdingRate: 'What it costs to keep a unit for a year, as a share of Unit cost.',
  maxLot: 'The largest batch that is allowed, such as a full tank.',
  setupHours: 'The changeover time: how long the line stands still for a run.',
  productionRate: 'The line’s speed while it runs.',
  currentLotSize: 'The batch that you make today, to see the saving.',
};

/** One sentence on what an input is. */
export function explain({ key }: Input): string {
  return PLAINER[key] ?? HELP[key].replace(/\. .*/, '.');
}

/** The meanings that fit a search, the best first. Without one, those that suit the heading and those that are lacking. */
export function findMeanings(query: string, heading: string, taken: readonly Input[]): Input[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const having = (textOf: (input: Input) => string): Input[] =>
    MEANINGS.filter((input) => words.every((word) => textOf(input).toLowerCase().includes(word)));
  const isFree = (input: Input): boolean => !taken.some((other) => setSameThing(other, input));
  const found =
    words.length === 0
      ? [...meaningsOf(heading), ...MEANINGS].filter(isFree)
      : [
          ...MEANINGS.filter(({ label }) => label.toLowerCase() === words.join(' ')),
          ...meaningsOf(query),
          ...having(({ label }) => label),
          ...having((input) => `${input.label} ${explain(input)}`),
        ];
  return [...new Set(found)].filter((input) => !isSideTable(input)).slice(0, MOST_LISTED);
}
