/** The words that units are made of, each with its meaning. */

export type Period = 'day' | 'week' | 'month' | 'quarter' | 'year';
export type Basis = 'unit' | 'run' | 'shipment';

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

function meanings<T extends string>(table: Record<T, string>): ReadonlyMap<string, T> {
  const rows = Object.entries(table) as [T, string][];
  return new Map(rows.flatMap(([meaning, text]) => words(text).map((word): [string, T] => [word, meaning])));
}

export const PERIODS = meanings<Period>({
  day: 'day days daily workday',
  week: 'week weeks weekly wk wks',
  month: 'month months monthly mo mth mon',
  quarter: 'quarter quarters quarterly qtr',
  year: 'year years yearly yr yrs annual annually annum annualised annualized pa',
});

/** Periods only straight after "per". */
export const SHORT_PERIODS = meanings({ day: 'd', week: 'w', quarter: 'q', year: 'y' });

export const BASES = meanings<Basis>({
  unit: 'unit units pc pcs piece pieces item items ea each part parts product products stk',
  run: 'run lot batch setup changeover cycle order',
  shipment: 'shipment delivery truck trip load',
});

export const CURRENCIES = meanings({
  $: 'usd cad aud nzd sgd hkd twd mxn brl dollar dollars',
  '€': 'eur euro euros',
  '£': 'gbp',
  '¥': 'jpy cny rmb yen 円 元',
  '₹': 'inr rs',
  CHF: 'chf fr',
  kr: 'kr sek nok dkk',
  zł: 'pln zł',
  Kč: 'czk kc',
  '₩': 'krw',
  R: 'zar',
});

/** Letters that stand before a dollar sign, as in US$ and R$. */
export const DOLLAR_PREFIXES = new Set(words('us nt hk ca au nz a c r s'));

export const SHARES = new Set(words('share fraction proportion ratio decimal'));

/** Scales, measures and spans of time that have no fixed worth in units or years. */
export const UNCONVERTIBLE = new Set(
  words(`hour hours hourly hr hrs minute minutes mins second seconds sec shift shifts fortnight fortnightly
    biweekly semiannual half decade thousand thousands tsd million millions mn mio mm billion billions bn
    hundred hundreds lakh lakhs crore dozen dozens doz gross kg kgs kilo kilos kilogram kilograms gram grams
    ton tons tonne tonnes lb lbs oz litre litres liter liters gallon gallons metre metres meter meters
    pallet pallets case cases box boxes carton cartons pack packs roll rolls drum drums container containers
    trucks cent cents pence ¢ ppm dpmo bps ‰`),
);

/** Words that change nothing. */
export const FILLERS = new Set(
  words(`a an the of in at on x no number count qty quantity amount value cost costs money currency rate
    good made produced reworked scrapped delivered shipped defect defects installment installments instalments
    working work production avg average mean expected forecast planned plan budget estimate estimated est approx
    actual standard std optional required input fy points`),
);
