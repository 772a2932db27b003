/** A value that is stored for one item or line, which the next export no longer has. */
import type { ReactNode } from 'react';
import type { Cases } from '../../../core/inputs/call/cases';
import { showChange } from '../../matches/match-units';
import { isAimed, type ListedChange, listedChanges, type MatchList, remove } from '../../matches/matches';
import { useDecide } from '../../matches/use-decide';
import { ActionButton } from '../../ui/basics';
import { QuestionCard } from '../../ui/question-card';
import { tableOwner } from '../actions';
import type { TableProps } from '../item-table';

/** The stored changes with an @ that reach no row, and so stop every plan that uses their input. */
export function changesForNobody({ problems, aimed }: Cases, matches: MatchList | undefined): ListedChange[] {
  const inputs = problems.flatMap(({ code, input }) => (code === 'lost target' ? [input] : []));
  return listedChanges(matches).filter(
    ({ name, input }) =>
      isAimed(name) && inputs.includes(input?.key) && !aimed.some(({ field }) => field.label === name.trim()),
  );
}

export function LostTargets({
  table,
  changes,
}: TableProps & { readonly changes: readonly ListedChange[] }): ReactNode {
  const decide = useDecide(tableOwner(table.name));
  return changes.map((change) => (
    <QuestionCard
      key={change.name}
      text={`You gave ${showChange(change)}, but the table no longer has that name. Put its row back, or remove the value.`}
    >
      <ActionButton appearance="primary" onPress={() => void decide(remove(change))}>
        Remove the value
      </ActionButton>
    </QuestionCard>
  ));
}
