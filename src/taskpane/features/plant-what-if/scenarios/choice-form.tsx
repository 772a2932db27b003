import { type ReactElement, useMemo } from 'react';
import { INPUT, INPUTS, isSideTable } from '../../../../core/inputs/catalogue/catalogue';
import { isPercentage } from '../../../../core/inputs/form/own-units';
import { periodOf } from '../../../../core/inputs/labels/unit-fit';
import { OF_THE_LINE } from '../../../../core/reports/line/settings';
import { withUnitOfTime } from '../../../table/shared-inputs';
import { Note, Row } from '../../../ui/basics';
import { labelOf, Picker, TextBox } from '../../../ui/controls';
import { scalableForStock, scalableInputs } from '../levers';
import type { Plant } from '../plant';
import { ScopePicker } from '../scope-picker';
import { type Choice, CHOICES, unitOfValue, usualChoice } from './choices';

const SETTABLE = INPUTS.filter(
  (input) => !isSideTable(input) && !['text', 'date'].includes(input.measure),
).sort((a, b) => a.label.localeCompare(b.label, 'en'));

interface ChoiceFormProps {
  readonly plant: Plant;
  readonly choice: Choice;
  readonly onChange: (choice: Choice) => void;
}

function AmountBoxes({ plant, choice, onChange }: ChoiceFormProps): ReactElement {
  const { kind, input, isUp } = choice;
  const amount = { value: choice.amount, onChange: (text: string) => onChange({ ...choice, amount: text }) };
  const pickAmong = (label: string, options: readonly string[]): ReactElement => (
    <Picker label={label} options={options} nameOf={(name) => name || 'Choose…'} {...amount} />
  );
  if (kind === 'move') return pickAmong('To the line', plant.namesOf('line'));
  if (kind === 'shifts') {
    return (
      <Row>
        <TextBox label={INPUT.shiftsPerDay.label} {...amount} />
        <TextBox
          label={INPUT.hoursPerShift.label}
          placeholder="As today"
          value={choice.shiftHours}
          onChange={(shiftHours) => onChange({ ...choice, shiftHours })}
        />
      </Row>
    );
  }
  if (kind === 'value') {
    if (input.choices) return pickAmong('New value', input.choices);
    const own = unitOfValue(plant, choice);
    if (input.needsUnit && !periodOf(own.unit)) {
      return <TextBox label="New value" placeholder={withUnitOfTime(input)} {...amount} />;
    }
    return (
      <>
        <TextBox label="New value" suffix={isPercentage(own) ? '%' : undefined} {...amount} />
        {own.words && <Note>Its unit: {isPercentage(own) ? `% ${own.words}` : own.words}.</Note>}
      </>
    );
  }
  if (kind === 'changeovers' || kind === 'defects') return <TextBox label="Down by" suffix="%" {...amount} />;
  return (
    <Row>
      <Picker
        label="Goes"
        options={[true, false]}
        value={isUp}
        nameOf={(up) => (up ? 'Up' : 'Down')}
        onChange={(up) => onChange({ ...choice, isUp: up })}
      />
      <TextBox label="By" suffix="%" {...amount} />
    </Row>
  );
}

/** One plain choice: what changes, for which items, and by how much. */
export function ChoiceForm({ plant, choice, onChange }: ChoiceFormProps): ReactElement {
  const { kind, scope, input } = choice;
  // A factor on a line's working time would not reach the items that the scenario moves there.
  const scalable = useMemo(
    () => [
      ...scalableInputs(plant).filter((each) => !OF_THE_LINE.includes(each)),
      ...scalableForStock(plant),
    ],
    [plant],
  );
  const lines = useMemo(() => plant.namesOf('line'), [plant]);
  const isOffered = (each: Choice['kind']): boolean =>
    each === 'move' ? lines.length > 1 : each !== 'defects' || scalable.includes(INPUT.defectRate);
  const pick = (next: Choice['kind']): void => {
    const kept = next === 'shifts' && scope?.kind !== 'line' ? undefined : scope;
    onChange(usualChoice(next, kept ?? (next === 'move' ? { kind: 'line', name: lines[0] } : undefined)));
  };
  return (
    <>
      <Picker
        label="Change"
        options={(Object.keys(CHOICES) as Choice['kind'][]).filter(isOffered)}
        value={kind}
        nameOf={(each) => CHOICES[each]}
        onChange={pick}
      />
      {(kind === 'factor' || kind === 'value') && (
        <Picker
          label="Input"
          options={kind === 'factor' ? scalable : SETTABLE}
          value={input}
          nameOf={labelOf}
          onChange={(next) =>
            onChange({ ...choice, input: next, amount: kind === 'value' ? '' : choice.amount })
          }
        />
      )}
      <ScopePicker
        plant={plant}
        scope={scope}
        onlyLines={kind === 'shifts'}
        onChange={(next) => onChange({ ...choice, scope: next })}
      />
      <AmountBoxes plant={plant} choice={choice} onChange={onChange} />
    </>
  );
}
