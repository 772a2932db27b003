/**
 * Guesses at a heading that no formula may make. Each is shown with a sample before it counts, so a wrong one costs a
 * glance.
 */
import { INPUT, type Input, type InputKey } from '../../../core/inputs/catalogue/catalogue';
import { wordsOf } from '../../../core/inputs/cells/tokens';
import { hasConcept } from '../../../core/inputs/labels/concepts';
import { guessInput } from '../../../core/inputs/labels/guess';
import { laterInputOf } from '../../../core/inputs/ranges/later-labels';
import { isLineHeading } from '../../../core/inputs/ranges/line-column';

type Rule = readonly [input: InputKey, words: RegExp, unless?: RegExp];

const MONEY = /\b(cost|costs|value|price)\b|\p{Sc}/u;
const NO_QUANTITY = /\b(cost|value|price|days?|weeks?|date|time|hours?|no|id|code)\b|[%\p{Sc}]/u;

const DEVIATION = /\b(dev|deviation|stdev|stddev|sd|sigma)\b/;
/** What was reached is no target, and a purchase's lead time is not that of a run. */
const NOT_FOR_REORDER = /\b(actual|achieved|last|ytd|supplier|vendor|customer|purchas\w*)\b/;

/** They are tried on a heading's words in lower case, where a slash has become "per". */
const RULES: readonly Rule[] = [
  ['reworkRate', /\b(rework|repair)\w* .*\b(per (h|hr|hour|min|minute|shift|day)|speed)\b/, MONEY],
  ['setupCost', /\b(c per o|co|chg ?over|c ?over) cost\b/],
  [
    'setupHours',
    /\b(c per o|s per u|co|chg ?over|change ?over|set ?up)\b.*\b(mins?|minutes|hrs?|hours|h|time)\b/,
    MONEY,
  ],
  ['setupHours', /^(c per o|change ?over|set ?up)$/],
  ['cleanupHours', /\b(clean\w*|wash\w*|cip)\b/, MONEY],
  ['maxLot', /\b(tank|vessel|kettle|mixer|vat|reactor|oven|blender) (size|capacity|cap|volume|vol)\b/],
  [
    'currentLotSize',
    /\b(current|curr|today|todays|usual|typical|actual|std|standard) .*\b(batch|lot|run|order)\b/,
    NO_QUANTITY,
  ],
  ['currentLotSize', /^(batch|lot|run) (size|qty|quantity)\b/, NO_QUANTITY],
  ['lotMultiple', /\b(pallet (qty|quantity|size)|per pallet)\b/, MONEY],
  ['safetyStock', /\b(safety|buffer|min|minimum) (stock|inventory)\b/, NO_QUANTITY],
  [
    'onHand',
    /\b(soh|qoh|on ?hand|(free|closing|fg|finished|available) (stock|inventory)|(stock|inventory) (qty|now|today))\b/,
    NO_QUANTITY,
  ],
  [
    'unitCost',
    /\b((std|standard|unit|product|item|avg|average) cost|cogs|cost per (unit|each|l|litre|kg|case))\b/,
    /\b(total|holding|order|setup|scrap|rework|freight)\b/,
  ],
  [
    'description',
    /\b(desc|descr|description|name|text)\b/,
    /\b(customer|supplier|vendor|planner|line|plant|site|family)\b/,
  ],
  ['customer', /^(customer|client|(sold|ship) to( party)?)( (name|no|number|code|id))?$/],
  ['deliveriesPerYear', /\b(deliveries|drops) (per|a) (year|yr|quarter|month|week|wk|day)\b/, MONEY],
  ['shipmentCost', /\b(truck cost|(cost|freight) per (truck|trip))\b/],
  ['leadTime', /\blead ?time\b|^lt\b/, DEVIATION],
  ['leadTimeDeviation', new RegExp(`^(?=.*\\b(lead ?time|lt)\\b).*${DEVIATION.source}`)],
  ['demandDeviation', new RegExp(`^(?=.*\\b(demand|sales|usage)\\b).*${DEVIATION.source}`), MONEY],
  ['fillRate', /\bfill (rate|target)\b|\btarget fill\b/, /\b(per|speed)\b/],
  ['serviceLevel', /\bservice (level|lvl|target)\b|\btarget service\b|^sl\b.*%/],
  ['family', /\b(family|allergen)\b/],
  ['line', /\b(line|machine|work ?cent(er|re)|resource)\b/, /\b(product|order|speed|rate|cost|hours?)\b/],
];

/** What a heading may mean, the likeliest first. */
export function meaningsOf(label: string): Input[] {
  const text = wordsOf(label).join(' ');
  const byRule = RULES.filter(([, words, unless]) => words.test(text) && !unless?.test(text));
  const all = [
    laterInputOf(label),
    isLineHeading(label) ? INPUT.line : undefined,
    ...(hasConcept(label, 'date') ? [] : byRule.map(([key]) => INPUT[key])),
    guessInput(label)?.input,
  ];
  const isOther = ({ bearsOn }: Input): boolean => bearsOn === 'reorder' && NOT_FOR_REORDER.test(text);
  return all.filter((input): input is Input => input !== undefined && !isOther(input));
}
