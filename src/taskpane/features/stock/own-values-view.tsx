import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import { INPUT, type Input } from '../../../core/inputs/catalogue/catalogue';
import { runInSlices } from '../../../core/work';
import { decide } from '../../matches/actions';
import { type ListedChange, type NewChange, remove } from '../../matches/matches';
import { useDecide } from '../../matches/use-decide';
import { freshTable, tableOwner } from '../../table/actions';
import { namedItems, storedAt } from '../../matches/aimed-values';
import type { TableProps } from '../../table/item-table';
import { SharedBox } from '../../table/shared-box';
import { ActionButton, Message, Note } from '../../ui/basics';
import { Picker } from '../../ui/controls';
import { HeldFold } from '../../ui/fold';
import { usePane } from '../../ui/use-pane';
import { OWN_INPUTS, OWN_VALUES, type OwnBox, ownValueDecision, showException } from './own-values';

const HINTS = new Map<Input, string>([
  [INPUT.fillRate, 'In place of the one for all, such as 99.5%.'],
  [INPUT.serviceLevel, 'Beside a fill rate, the higher stock holds.'],
  [INPUT.leadTime, 'Such as 10 days, 8 working days or 2 weeks.'],
  [INPUT.demandDeviation, 'Such as 50/week. It takes the place of this item’s history.'],
]);

export interface OwnValuesProps extends TableProps {
  /** Nothing while the fold is closed. */
  readonly box: OwnBox | undefined;
  readonly setBox: (box: OwnBox | undefined) => void;
}

function OwnValue({
  table,
  box,
  item,
  input,
}: TableProps & Required<OwnBox> & { readonly box: OwnBox }): ReactElement {
  const { runQuietly } = usePane().tasks;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (box.input !== input) return;
    frame.current?.querySelector('input')?.focus();
    frame.current?.scrollIntoView({ block: 'center' });
  }, [box, input]);
  const [owner, stored] = [tableOwner(table.name), storedAt(table.matches, input, 'item', item)];
  const store = (change: NewChange | undefined): Promise<boolean> =>
    runQuietly(async (task) => {
      const fresh = await freshTable(task, table.name);
      await decide(task, owner, await runInSlices(() => ownValueDecision(fresh, item, input, change), task));
    });
  return (
    <div ref={frame}>
      <SharedBox
        {...{ owner, input, store }}
        label={`${stored?.name ?? input.label} for ${item}`}
        change={stored}
        placeholder="none of its own"
        hint={HINTS.get(input)}
      />
    </div>
  );
}

function OwnBoxes({ table, box = {}, setBox }: OwnValuesProps): ReactElement {
  const items = useMemo(() => namedItems(table.cases), [table.cases]);
  const { item } = box;
  if (items.size === 0) return <Note>The items have no names. Add a column Item to tell them apart.</Note>;
  return (
    <>
      <Picker
        label={INPUT.item.label}
        options={[undefined, ...items.keys()]}
        value={item}
        nameOf={(name) => (name === undefined ? 'Choose…' : `${name} ${items.get(name) ?? ''}`.trim())}
        onChange={(name) => setBox({ item: name })}
      />
      {item !== undefined &&
        OWN_INPUTS.map((input) => <OwnValue key={`${item} ${input.key}`} {...{ table, box, item, input }} />)}
    </>
  );
}

/** The boxes for one item, over all the values that are stored for only some items. */
export function OwnValues({
  exceptions,
  ...props
}: OwnValuesProps & { readonly exceptions: readonly ListedChange[] }): ReactElement {
  const { table, box, setBox } = props;
  const store = useDecide(tableOwner(table.name));
  return (
    <>
      <HeldFold
        isSection
        title={OWN_VALUES}
        isOpen={box !== undefined}
        setOpen={(isOpen) => setBox(isOpen ? (box ?? {}) : undefined)}
      >
        <OwnBoxes {...props} />
      </HeldFold>
      {exceptions.map((change) => (
        <Message
          key={change.rowIndex}
          intent="info"
          actions={
            <ActionButton
              size="small"
              aria-label={`Remove ${showException(change)}`}
              onPress={() => void store(remove(change))}
            >
              Remove
            </ActionButton>
          }
        >
          {showException(change)}
        </Message>
      ))}
    </>
  );
}
