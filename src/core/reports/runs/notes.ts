/** What a planner should know before acting on a run plan. */
import { shortName } from '../../inputs/call/identity';
import { serialToIso } from '../../inputs/cells/dates';
import { inWords, say } from '../../phrase';
import type { PlannedRun, RunPlan, Spell } from '../../runs/run-plan';
import { plural, showNumber } from '../../words';
import { saySome } from '../line/naming';
import { firmWaitNote } from './cautions';
import type { RunLine, RunMember, RunPlant } from './plant';
import { safetyWarning } from './safety-stocks';

const MOST_LEFT_OUT = 10;

export function joined(notes: readonly (string | false | undefined)[]): string {
  return notes.filter(Boolean).join(' ');
}

/** "1,250 kg", with no decimals where they would be noise. */
function showQuantity(quantity: number, { unit = 'units' }: RunMember): string {
  const rounded = quantity >= 100 ? Math.round(quantity) : Number(quantity.toPrecision(3));
  return `${showNumber(rounded)} ${rounded === 1 && unit === 'units' ? 'unit' : unit}`;
}

export function notesOnRun(run: PlannedRun, member: RunMember): string {
  return joined([
    run.isFirm && 'Firm run.',
    run.isLate && 'Late: the item runs short before this lot is all made.',
    run.isCutByHorizon && 'A short last lot: it only has to reach the end of the plan.',
    run.expiring > 0 && `${showQuantity(run.expiring, member)} would expire before being used.`,
  ]);
}

/** Why the line has no plan, and which rows are left out of it. */
export function problemNotes({ failure, leftOut }: RunLine): string[] {
  const more = leftOut.length - MOST_LEFT_OUT;
  return [
    ...(failure && failure !== leftOut[0] ? [failure.message] : []),
    ...leftOut.slice(0, MOST_LEFT_OUT).map(({ message }) => `Left out: ${message}`),
    ...(more > 0 ? [`${plural(more, 'more row')} left out, which CHECK lists.`] : []),
  ];
}

/** Which items of some lines are planned without their safety stock, and why. */
export function withoutSafetyNotes(...lines: readonly RunLine[]): string[] {
  return safetyWarning(lines.flatMap(({ withoutSafety }) => withoutSafety)).map((note) => inWords(note));
}

export function doubtNotes({ doubts }: RunPlant): string[] {
  return [...doubts.demand, ...doubts.safety].map((doubt) => inWords(doubt));
}

/** What is said once for the whole call. */
export function plantNotes(plant: RunPlant): string[] {
  return [...doubtNotes(plant), ...plant.notes];
}

/** The items that run short, lack safety stock or expire, and the hours that no plan can do without. */
export function notesOnPlan({ members, runProblem }: RunLine, plan: RunPlan): string {
  const { items, runs, lack } = plan;
  const short = items.map((item) => item.short);
  const low = items.map((item) => (item.short.length > 0 ? [] : item.belowSafety));
  const expiring = members.filter((_, at) => runs.some((run) => run.item === at && run.expiring > 0));
  return joined([
    spellsNote('Short', members, short),
    lack &&
      `No plan avoids a shortage: the demand due by ${serialToIso(lack.date)} takes ${plural(Number(lack.hours.toPrecision(4)), 'more hour')} than the line has.`,
    spellsNote('Below safety stock', members, low),
    runProblem && firmWaitNote(runProblem, plan),
    expiring.length > 0 &&
      inWords(say`Some of ${saySome(expiring, ({ row }) => shortName(row))} would expire before being used.`),
  ]);
}

/** Names the items that have any spell, the earliest first. */
function spellsNote(
  title: string,
  members: readonly RunMember[],
  spells: readonly (readonly Spell[])[],
): string | undefined {
  const found = members
    .flatMap((member, at) => (spells[at].length > 0 ? [{ member, own: spells[at] }] : []))
    .sort((a, b) => a.own[0].from - b.own[0].from);
  if (found.length === 0) return undefined;
  const names = saySome(found, ({ member, own }) => {
    const most = showQuantity(Math.max(...own.map((spell) => spell.most)), member);
    return `${shortName(member.row)} from ${serialToIso(own[0].from)} (by up to ${most})`;
  });
  return inWords(say`${title}: ${names}.`);
}

export function idleNote({ idle }: RunLine): string | undefined {
  const names = saySome(idle, ({ row }) => shortName(row));
  return idle.length > 0 ? inWords(say`No demand in these weeks, so no run: ${names}.`) : undefined;
}
