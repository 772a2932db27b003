/** A value that is stored for one item or line, which the next export no longer has. */
import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Cases } from '../../../core/inputs/call/cases';
import { splitName } from '../../../core/inputs/ranges/change-name';
import { list, quote } from '../../../core/words';
import { finish } from '../../../core/work';
import { aim, namedItems, targetsIn } from '../../matches/aimed-values';
import { showChange } from '../../matches/match-units';
import {
  type Decision,
  isAimed,
  type ListedChange,
  listedChanges,
  type MatchList,
  type NewChange,
  remove,
} from '../../matches/matches';
import { useDecide } from '../../matches/use-decide';
import { ActionButton } from '../../ui/basics';
import { Picker } from '../../ui/controls';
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

interface LostProps extends TableProps {
  readonly changes: readonly ListedChange[];
}

/** All of `changes` are for `target`. The inputs of a safety stock are stored for items, so they can follow a new code. */
function LostTarget({ table, changes, target }: LostProps & { readonly target: string }): ReactElement {
  const decide = useDecide(tableOwner(table.name));
  const { cases } = table;
  const isOfItem = changes.every(({ input }) => input?.bearsOn === 'reorder');
  const items = useMemo(() => (isOfItem ? [...namedItems(cases).keys()] : []), [cases, isOfItem]);
  const values = changes.map(({ name, value, numberFormat }) => ({
    name: splitName(name).subject,
    value: value as NewChange['value'],
    numberFormat: typeof numberFormat === 'string' ? numberFormat : undefined,
  }));
  const removes: Decision['removes'] = (stored) => changes.some((change) => remove(change).removes(stored));
  const moveTo = (item: string): void => {
    const targets = finish(targetsIn(cases));
    void decide({ adds: values.map((value) => aim(value, targets, 'item', item)), removes });
  };
  const noun = changes.length > 1 ? 'values' : 'value';
  return (
    <QuestionCard
      text={`You gave ${quote(target)} its own ${list(values.map(showChange))}, but the table no longer has that name. Put its row back, or remove the ${noun}.`}
    >
      <ActionButton appearance="primary" onPress={() => void decide({ adds: [], removes })}>
        Remove the {noun}
      </ActionButton>
      {items.length > 0 && (
        <Picker
          label={`Or if ${target} has a new name`}
          options={[undefined, ...items]}
          value={undefined}
          nameOf={(item) => item ?? 'Choose…'}
          onChange={(item) => item !== undefined && moveTo(item)}
        />
      )}
    </QuestionCard>
  );
}

export function LostTargets({ table, changes }: LostProps): ReactNode {
  const targetOf = ({ name }: ListedChange): string => splitName(name).target ?? '';
  return [...new Set(changes.map(targetOf))].map((target) => (
    <LostTarget
      key={target}
      {...{ table, target }}
      changes={changes.filter((change) => targetOf(change) === target)}
    />
  ));
}
