/** The side tables that hold demand. They share one reader, and so have the same layouts. */
import { INPUT } from '../../catalogue/catalogue';
import type { SideTable } from '../side-table';
import { type DemandTable, demandTable } from './demand-table';

export const FORECAST: SideTable<DemandTable> = demandTable({
  input: INPUT.forecast,
  isByPeriod: true,
  bestDate: /\b(week|month|period) (start|begin|commenc)/,
  bestQuantity: /forecast|fcst|prognose|prevision/,
});

export const DEMAND_HISTORY: SideTable<DemandTable> = demandTable({
  input: INPUT.demandHistory,
  isByPeriod: true,
  isPast: true,
  bestDate: /\b(week|month|period) (start|begin|commenc)|\b(invoice|billing|posting|sales?) date/,
  bestQuantity: /\b(sold|shipped|invoiced|billed|actuals?|absatz)\b(?!.*\b(to|by)\b)/,
});

export const ORDERS: SideTable<DemandTable> = demandTable({
  input: INPUT.orders,
  isByPeriod: false,
  bestDate: /\b(due|ship|dispatch|delivery|required|requested|promised|confirmed|need)\b|liefer|termin/,
  bestQuantity: /\b(open|outstanding|remaining|balance|offen)/,
});
