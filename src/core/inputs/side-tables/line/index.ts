/** The side tables that describe a line for the run plan. Each keeps its rows' numbers, and what is wrong with each. */
export { CALENDAR, type CalendarRow } from './calendar';
export { type ChangeoverRow, type Changeovers } from './changeover-rows';
export { CHANGEOVERS, isWildcard } from './changeovers';
export { FIRM_RUNS, type FirmRunRow } from './firm-runs';
export { type ListedRow, type Listing, type Name, showName } from './listing';
export { RUNNING_NOW, type RunningRow } from './running-now';
