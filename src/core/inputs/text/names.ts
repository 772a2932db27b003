import { INPUT, type Input, type InputKey, INPUTS } from '../catalogue';
import { wordsOf } from './tokens';

/** What a name stands for: one input, several that it could mean, or none if it is known to be something else. */
export interface Name {
  readonly meanings: readonly Input[];
  readonly isSymbol: boolean;
  readonly wordCount: number;
}

/** Everyday words, by the word that the catalogue uses. */
const SYNONYMS: Readonly<Record<string, string>> = {
  max: 'maximum|largest|highest',
  min: 'minimum|smallest|lowest',
  lot: 'batch',
  size: 'quantity|qty',
  installments: 'instal+ments?',
  vendor: 'supplier|producer|manufacturer|factory|plant|seller',
  buyer: 'customer|retailer|client',
  holding: '(?:inventory|stock)?(?:holding|carrying)|storage',
  cost: 'costs',
  setup: 'changeover',
  freight: 'shipping|transport(?:ation)?',
  defect: 'defectives?|defects|rejects?(?:ion)?',
  production: 'manufacturing|mfg|prod(?!uc)',
  rework: 'repair',
  share: 'fraction|proportion|portion',
};
const CANONICAL = Object.keys(SYNONYMS);
const ANY_SYNONYM = new RegExp(`(${Object.values(SYNONYMS).join(')|(')})`, 'g');

const TWO_MEANINGS: readonly (readonly [string[], InputKey[]])[] = [
  [
    ['Scrap rate', 'Scrap %', 'Scrap factor'],
    ['scrapShare', 'defectRate'],
  ],
  [
    ['Holding cost', 'Inventory cost'],
    ['vendorHoldingCost', 'buyerHoldingCost', 'reworkHoldingCost'],
  ],
  [['Holding rate'], ['vendorHoldingRate', 'buyerHoldingRate', 'reworkHoldingRate']],
  [
    ['Freight cost', 'Freight'],
    ['shipmentCost', 'deliveryCost'],
  ],
  [['Fixed cost'], ['setupCost', 'shipmentCost']],
  [['Failure rate'], ['reworkFailureShare', 'defectRate']],
  [
    ['Max shipments', 'Max shipment', 'Max deliveries'],
    ['maxInstallments', 'maxShipmentSize'],
  ],
];

/** Columns that ERP exports and Lotwise's own results have, and that are close to an input's name. */
const OTHER_NAMES = [
  'Lot size',
  'Installments',
  'Shipments',
  'Installment size',
  'Shipment size',
  'Exact cost',
  'Rework days',
  'Production date',
  'Rework date',
  'Rework time',
  'Scrap count',
  'Rework count',
  'Shipment count',
  'Setup count',
  'Unit count',
  'Defect count',
  'Defect date',
  'Defect code',
  'Scrap code',
  'Setup code',
  'Rework code',
  'Unit code',
  'Item code',
  'Order code',
  'Order date',
  'Order count',
  'Max cost',
  'Min cost',
  'Lot cost',
  'Run date',
  'Message',
];

const JOINING_WORDS = new Set(['of', 'the', 'at', 'for', 'in']);

function canonical(text: string): string {
  return text.replace(ANY_SYNONYM, (...groups: unknown[]) => CANONICAL[groups.slice(1).findIndex(Boolean)]);
}

/** The words run together, so that spacing does not count. */
export function spelling(words: readonly string[]): string {
  return canonical(words.join(''));
}

/** The words in alphabetical order, so that "Lot size, max" is "Max lot size". "per" pins the order. */
function anyOrder(words: readonly string[]): string {
  if (words.includes('per')) return spelling(words);
  return words
    .filter((word) => !JOINING_WORDS.has(word))
    .map(canonical)
    .sort()
    .join(' ');
}

const bySpelling = new Map<string, Name>();
const byWords = new Map<string, Name>();
const vocabulary = new Set(Object.values(SYNONYMS).flatMap((pattern) => pattern.match(/[a-z]{5,}/g) ?? []));

function register(text: string, meanings: readonly Input[], isSymbol = false): void {
  const words = wordsOf(text);
  const name = { meanings, isSymbol, wordCount: words.length };
  bySpelling.set(spelling(words), name);
  if (isSymbol) return;
  if (words.length > 1) byWords.set(anyOrder(words), name);
  for (const word of words) vocabulary.add(word);
}

for (const text of OTHER_NAMES) register(text, []);
for (const [texts, keys] of TWO_MEANINGS) {
  for (const text of texts) {
    register(
      text,
      keys.map((key) => INPUT[key]),
    );
  }
}
for (const input of INPUTS) {
  for (const text of [...(input.aliases ?? []), input.label]) register(text, [input]);
  for (const symbol of input.symbols ?? []) register(symbol, [input], true);
}

/** Those of inputs alone. */
export const SPELLINGS: ReadonlyMap<string, Name> = new Map(
  [...bySpelling].filter(([, name]) => name.meanings.length),
);
export const VOCABULARY: ReadonlySet<string> = vocabulary;

export function findName(words: readonly string[]): Name | undefined {
  return bySpelling.get(spelling(words)) ?? (words.length > 1 ? byWords.get(anyOrder(words)) : undefined);
}
