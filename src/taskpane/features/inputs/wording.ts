/** The form's help texts. They replace the catalogue's where those name a fixed unit, formulas or a buyer. */
import type { Input, InputKey } from '../../../core/inputs/catalogue/catalogue';
import { HELP } from '../../../core/inputs/catalogue/help';

interface Wording {
  readonly help: string;
  /** What an empty box stands for. */
  readonly blank: string;
  readonly choices: Readonly<Record<string, string>>;
}

const holding = (where: string): Partial<Wording> => ({
  help: `To keep a unit ${where}: interest, space and losses. It is often taken as 15% to 30% of unit cost a year.`,
});

const OWN: Partial<Record<InputKey, Partial<Wording>>> = {
  item: { help: 'Its name heads every sheet.', blank: '' },
  description: { help: 'What the item is, in words. It follows the name.', blank: '' },
  productionRate: { blank: 'at once' },
  cavities: { help: 'The units that one cycle makes. The time above is then that of a whole cycle.' },
  efficiency: { help: 'How much of that rate the line really makes: OEE without the yield.', blank: '100' },
  cleanupHours: { help: 'How long the line is cleaned for one run. It adds to the setup time.' },
  setupScrap: { help: 'Lost at each start, on top of the lot. Each costs Unit cost plus Scrap cost.' },
  sellingPrice: {
    help: 'What the buyer pays for a unit. The percentage above is then taken of this.',
    blank: 'unit cost',
  },
  remainingShelfLife: { help: 'What the customer must have left. It comes off the shelf life.' },
  minLot: { help: 'The smallest run that is allowed.' },
  maxLot: { help: 'The largest run that is allowed.' },
  shiftsPerDay: { help: 'How many shifts the line works on a working day.' },
  hoursPerShift: { help: 'How long the line runs in one shift.' },
  hoursPerDay: { help: 'How long the line runs on a working day.' },
  daysPerYear: { help: 'The days on which you work: about 250 for five a week, or 300 for six.' },
  setupCost: { help: 'To start one run, however large. Choose per hour to build it from the setup time.' },
  setupHours: { help: 'How long the changeover for one run takes.' },
  holdingCost: holding('in stock'),
  vendorHoldingCost: holding('at your plant'),
  buyerHoldingCost: { help: 'To keep a unit at the buyer.' },
  reworkHoldingCost: { help: 'To keep a unit in the rework queue.' },
  unitCost: { help: 'To make and inspect a unit.' },
  yield: { help: 'The good share of a lot.' },
  lossRate: { help: 'The share of a lot that is lost for good.' },
  shelfLifeDays: { help: 'A lot must be used up within this time. Every calendar day counts.' },
  fixedLotSize: { help: 'Pins the lot size, over the other limits on it.' },
  wholeUnits: { help: 'Whether a schedule counts only whole units.' },
  leadTime: { help: 'From the decision to start a run to its first good units.', blank: '' },
  fillRate: { help: 'The share of demand to serve from stock, such as 98.', blank: '' },
  serviceLevel: {
    help: 'The chance of no shortage between two runs. Beside a Fill rate, the one that takes more stock holds.',
    blank: '',
  },
  demandDeviation: {
    help: 'How much demand varies: the standard deviation, as STDEV.S gives it, of past days, weeks or months.',
    blank: '',
  },
  leadTimeDeviation: { help: 'How much the lead time varies, as a standard deviation.' },
  reviewDays: { blank: 'all the time' },
  defectDistribution: {
    blank: 'As the numbers imply',
    choices: {
      fixed: 'fixed: the same in every lot',
      uniform: 'uniform: from a min to a max',
      triangular: 'triangular: min, most likely, max',
      pert: 'pert: closer to the most likely',
      history: 'history: as in past lots (see Risk)',
    },
  },
  policy: {
    help: 'When the shipments of a lot leave.',
    blank: 'Default: early',
    choices: {
      early: 'early: one before the lot is checked',
      'after rework': 'after rework: all once it is checked',
      steady: 'steady: at equal gaps from the start',
      best: 'best: early or after rework',
      any: 'any: the cheapest of the three',
      'to stock': 'to stock: no shipments',
    },
  },
};

export function wordingOf({ key, absent = '0', choices }: Input): Wording {
  return { help: HELP[key], blank: choices ? `Default: ${absent}` : absent, choices: {}, ...OWN[key] };
}
