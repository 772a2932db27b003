/** What the catalogue says of each input. */

export type Period = 'second' | 'minute' | 'hour' | 'shift' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** What an input measures. It settles the bounds, the units that fit, and how they convert. */
type Measure =
  | 'speed'
  | 'deviation'
  | 'frequency'
  | 'units'
  | 'money'
  | 'hourly cost'
  | 'holding cost'
  | 'holding rate'
  | 'price unit'
  | 'share'
  | 'count'
  | 'days'
  | 'working time'
  | 'duration'
  | 'date'
  | 'choice'
  | 'text'
  | 'history'
  | 'table';

export const GROUPS = [
  'Demand and production',
  'Quality',
  'Costs',
  'Shipping',
  'Limits',
  'Today',
  'Schedule',
  'Line',
  'Stock',
  'Reordering',
] as const;

export interface Description {
  readonly label: string;
  /** The first is the one shown. */
  readonly symbols?: readonly string[];
  readonly group: (typeof GROUPS)[number];
  /** As shown beside the value. The reader must understand it. */
  readonly unit: string;
  /** For people: what applies when the input is absent, if not 0. */
  readonly absent?: string;
  /** Left out of a form until it is asked for or has a value. */
  readonly advanced?: boolean;

  readonly measure: Measure;
  /** What a cost or a time is per, if not per unit. */
  readonly per?: 'run' | 'shipment';
  /** The unit of time that it counts, and the one that it is per, where its label fixes them. */
  readonly span?: Period;
  readonly period?: Period;
  /** Whether its label or its cell must name a unit of time, since no unit is the usual one. */
  readonly needsUnit?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly isWhole?: boolean;
  readonly choices?: readonly string[];

  /** When a plan cannot do without its label, or that of a stand-in. */
  readonly need?: 'always' | 'with a buyer';
  /** How it bounds or pins the plan, or that it describes today's. */
  readonly role?: 'floor' | 'ceiling' | 'pin' | 'current';
  /** The only kind of answer that it can change. purposes.ts says which functions give which kind. */
  readonly bearsOn?:
    'shipping' | 'tornado' | 'schedule' | 'line' | 'names' | 'runs' | 'deliveries' | 'reorder';
  /**
   * The release that added it, if that came after 1.1. Older workbooks may already have a column of that name, so the
   * functions that were released before read it only from a change, such as "On hand", "[Stock]".
   */
  readonly since?: '1.2';
  /** Whether 0 is a value like any other. Otherwise 0 means absent, since Excel may pass a blank cell as 0. */
  readonly zeroIsValue?: boolean;
  /** A wrong cell is an error only if the plan needs its value. Exports hold many such columns for other purposes. */
  readonly isOnDemand?: boolean;
  /**
   * The input that this one stands in for. It counts only where that one is absent, as a Yield does for a Defect
   * rate.
   */
  readonly standsInFor?: string;
  /** The input that it becomes when it is given in percent, as a holding cost becomes a holding rate. */
  readonly asRate?: string;
  /** The input that it becomes when it is given as a time, as a Min lot does in hours of running. */
  readonly asTime?: string;
}
