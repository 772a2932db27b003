/** A line's run plan in the planner's words. */
import { type Identity, nameOrNumber } from '../../../core/inputs/call/identity';
import { DAYS_IN_WEEK } from '../../../core/model/calendar';
import type { RunLine, RunMember, RunPlant } from '../../../core/reports/runs/plant';
import { plannedWithout } from '../../../core/reports/runs/safety-stocks';
import type { PlannedRun, RunPlan, Spell } from '../../../core/runs/run-plan';
import { plural } from '../../../core/words';
import { showDay, showWeekday } from '../../base/days';
import { formatFor, show, showEditable, WHOLE } from '../../base/format';
import { someNames } from '../../table/row-problems';
import { hasPlan, type PlannedLine } from './planning/kept-plans';

export function lineName({ name }: RunLine, { lines }: RunPlant): string {
  return name || (lines.length > 1 ? 'No line given' : 'the line');
}

export function codeOf({ row }: { readonly row: Identity }): string {
  return String(nameOrNumber(row));
}

/** What an item is called in a sentence: its description, unless another item of its line has the same. */
export function itemName(member: RunMember, { members }: RunLine): string {
  const { description } = member.row;
  const isShared = members.some((other) => other !== member && other.row.description === description);
  return description && !isShared ? description : codeOf(member);
}

/** "SC-1006 · Sweet Chilli" */
export function fullItemName(member: RunMember): string {
  const [code, { description }] = [codeOf(member), member.row];
  return description && description !== code ? `${code} · ${description}` : code;
}

/** "12,000 L" */
export function showQuantity(quantity: number, { unit = 'units' }: RunMember): string {
  const figure = Number.isInteger(quantity) ? show(quantity, WHOLE) : show(quantity);
  return `${figure} ${quantity === 1 && unit === 'units' ? 'unit' : unit}`;
}

/** The runs that have the line at some time from one date until another, each with its place in the plan from 0. */
export function runsBetween({ plan }: PlannedLine, from: number, until: number): [PlannedRun, number][] {
  return plan.runs
    .map((run, at): [PlannedRun, number] => [run, at])
    .filter(([{ setupStarts, lineFree }]) => setupStarts < until && lineFree >= from);
}

/** The items that run short, by their positions. The first is short soonest, or else for longest. */
export function shortItems({ plan }: PlannedLine): { item: number; spell: Spell }[] {
  return plan.items
    .flatMap(({ short }, item) => short.slice(0, 1).map((spell) => ({ item, spell })))
    .sort((a, b) => a.spell.from - b.spell.from || b.spell.until - a.spell.until);
}

/** A day of the plan's first week needs no date. */
function dayIn({ runProblem }: PlannedLine, date: number): string {
  return date < runProblem.calendar.startDate + DAYS_IN_WEEK ? showWeekday(date) : showDay(date);
}

/** "until Tuesday", "on Friday" or "from Friday until Mon 8 Mar" */
export function showSpell(line: PlannedLine, { from, until }: Spell): string {
  const [first, last] = [dayIn(line, from), dayIn(line, until)];
  if (Math.floor(from) === Math.floor(until)) return `on ${first}`;
  return from <= line.runProblem.calendar.startDate ? `until ${last}` : `from ${first} until ${last}`;
}

/** "Line 1: run these 6 items this week." */
export function runSentence(line: PlannedLine): string {
  const { startDate } = line.runProblem.calendar;
  const items = new Set(runsBetween(line, startDate, startDate + DAYS_IN_WEEK).map(([run]) => run.item));
  const [next] = line.plan.runs;
  const words =
    items.size > 1
      ? `run these ${items.size} items this week.`
      : items.size === 1
        ? `run ${itemName(line.members[next.item], line)} this week.`
        : `nothing to run ${next ? `until ${showDay(next.setupStarts)}` : 'in these weeks'}.`;
  return line.name ? `${line.name}: ${words}` : words[0].toUpperCase() + words.slice(1);
}

/** "Sweet Chilli is short until Tuesday." */
export function shortSentence(line: PlannedLine): string {
  const [first, ...others] = shortItems(line);
  const { leftOut, withoutSafety } = line;
  const gaps = [
    leftOut.length > 0 ? ` This leaves out ${plural(leftOut.length, 'row')}.` : '',
    withoutSafety.length > 0 ? ` On this line, ${plannedWithout(withoutSafety.length)}.` : '',
  ].join('');
  if (!first) return `Nothing runs short.${gaps}`;
  const more =
    others.length > 0
      ? ` ${plural(others.length, 'more item')} ${others.length > 1 ? 'run' : 'runs'} short.`
      : '';
  return `${itemName(line.members[first.item], line)} is short ${showSpell(line, first.spell)}.${more}${gaps}`;
}

/** A few words on a line, for the overview. */
export function verdictOn(line: RunLine): { readonly words: string; readonly needsAttention: boolean } {
  const short = hasPlan(line) ? shortItems(line).length : 0;
  const faults = line.failure
    ? ['no plan']
    : [
        ...(short > 0 ? [`${plural(short, 'item')} short`] : []),
        ...(line.leftOut.length > 0 ? [`${plural(line.leftOut.length, 'row')} left out`] : []),
        ...(line.withoutSafety.length > 0 ? ['safety stock missing'] : []),
      ];
  const calm = line.plan ? 'nothing short' : line.runProblem ? 'not planned yet' : 'no demand';
  return { words: faults.join(', ') || calm, needsAttention: faults.length > 0 };
}

/**
 * What a change did. Nothing if the two plans cover other items or other weeks, or if one lacks a safety stock that the
 * other has, since their costs then say nothing.
 */
export function changeSentence(before: PlannedLine, now: PlannedLine): string | undefined {
  const scopeOf = ({ members, withoutSafety, runProblem: { calendar } }: PlannedLine): string =>
    JSON.stringify([calendar.startDate, calendar.endDate, members.map(codeOf), withoutSafety.map(codeOf)]);
  if (scopeOf(before) !== scopeOf(now)) return undefined;
  const [was, is] = [before, now].map((line) => shortItems(line).map(({ item }) => item));
  const named = (items: number[], state: string): string[] =>
    items.length > 0
      ? [
          `${someNames(items.map((item) => itemName(now.members[item], now)))} ${items.length > 1 ? 'are' : 'is'} ${state}.`,
        ]
      : [];
  const growth = (item: number): number => {
    const [old, own] = [before, now].map(({ plan }) =>
      Math.max(...plan.items[item].short.map(({ most }) => most)),
    );
    return Math.abs(own - old) < 0.005 * old ? 0 : own - old;
  };
  const still = is.filter((item) => was.includes(item));
  const shortages = [
    ...named(
      is.filter((item) => !was.includes(item)),
      'now short',
    ),
    ...named(
      still.filter((item) => growth(item) > 0),
      'short by more',
    ),
    ...named(
      still.filter((item) => growth(item) < 0),
      'short by less',
    ),
    ...named(
      was.filter((item) => !is.includes(item)),
      'no longer short',
    ),
  ];
  const same = is.length > 0 ? 'The same items are short, by as much.' : 'Still nothing runs short.';
  return [...(shortages.length > 0 ? shortages : [same]), costSentence(before.plan.cost, now.plan.cost)].join(
    ' ',
  );
}

function costSentence(before: number, now: number): string {
  if (show(before) === show(now)) return `The cost stays at ${show(now)}.`;
  return `The cost ${now > before ? 'rises' : 'falls'} from ${show(before)} to ${show(now)}.`;
}

/** A lot for its box, rounded as the list of runs shows it. */
export function lotToEdit(lot: number): string {
  return showEditable(lot >= 100 ? Math.round(lot) : Number(lot.toPrecision(3)));
}

/** "3: after Bleach 1L, Tue 2 Mar", for moving the run at `from`. The date is that of the run that is named. */
export function placeName(line: PlannedLine, from: number, to: number): string {
  if (to === from) return `${to + 1}: where it is`;
  const { item, setupStarts } = line.plan.runs[to];
  return `${to + 1}: ${to < from ? 'before' : 'after'} ${itemName(line.members[item], line)}, ${showDay(setupStarts)}`;
}

/** The parts have the decimals of their sum. */
export function costPartsSentence({ cost, changeoverCost, holdingCost }: RunPlan): string {
  const [all, changeovers, holding] = [cost, changeoverCost, holdingCost].map((part) =>
    show(part, formatFor([cost])),
  );
  return `Over all its weeks, the plan costs ${all}: ${changeovers} for changeovers, and ${holding} for holding stock.`;
}
