import { type ReactElement, useCallback, useMemo } from 'react';
import { INPUT } from '../../../../core/inputs/catalogue/catalogue';
import { Problem } from '../../../../core/problem';
import { TOTALS } from '../../../../core/reports/plant/totals';
import { runInSlices } from '../../../../core/work';
import { numbersIn, resultFormat, show } from '../../../base/format';
import { settledTable } from '../../../table/actions';
import { Note } from '../../../ui/basics';
import { labelOf, Picker } from '../../../ui/controls';
import type { Task } from '../../../ui/task';
import { useHeading, useRemembered } from '../../../ui/use-pane';
import { USUAL_STEPS } from '../../../what-if/axis';
import { AxisEditor } from '../../../what-if/axis-editor';
import { GridPreview } from '../../../what-if/grid-preview';
import { Progress } from '../../../ui/progress';
import { useLongWork } from '../../../ui/use-work';
import { OnPlant, type PlantProps, subjectFor, TableProblem, WriteButtons } from '../frame';
import { CHANGEOVERS, type Lever, scalableInputs } from '../levers';
import { type Plant, plantOfTable } from '../plant';
import { ScopePicker } from '../scope-picker';
import { writeWhatIf } from '../write';
import { type FactorForm, plantGrid, type PlantGrid } from './grid';
import { plantGridSheet } from './sheets';

const HINT = 'In percent of today’s value: 120 is 20% more.';

function formFor(lever: Lever): FactorForm {
  return { ...USUAL_STEPS, percent: '20', count: '5', from: '50', to: '150', lever, scope: undefined };
}

interface FactorEditorProps {
  readonly title: string;
  readonly plant: Plant;
  /** An undefined among them is shown as None. */
  readonly options: readonly (Lever | undefined)[];
  readonly form: FactorForm | undefined;
  readonly onChange: (form: FactorForm | undefined) => void;
}

function FactorEditor({ title, plant, options, form, onChange }: FactorEditorProps): ReactElement {
  const picker = (
    <Picker
      label="Input"
      options={options}
      value={form?.lever}
      nameOf={(lever) => lever?.label ?? 'None'}
      onChange={(lever) => onChange(lever && { ...(form ?? formFor(lever)), lever })}
    />
  );
  return (
    <AxisEditor
      title={title}
      picker={picker}
      steps={
        form && {
          form,
          inPercent: true,
          hint: HINT,
          onChange: (changed) => onChange({ ...form, ...changed }),
        }
      }
    >
      {form && (
        <ScopePicker plant={plant} scope={form.scope} onChange={(scope) => onChange({ ...form, scope })} />
      )}
    </AxisEditor>
  );
}

function rangeSentence({ result, cells }: PlantGrid): string {
  const numbers = numbersIn(cells.flat());
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)].map((value) =>
    show(value, resultFormat(result, numbers)),
  );
  return least === most
    ? `${result.label} is ${least} throughout.`
    : `${result.label} runs from ${least} to ${most}.`;
}

function TotalsGrid({ table, plant }: PlantProps): ReactElement {
  const [result, setResult] = useRemembered('plant grid result', TOTALS[1]);
  const [down, setDown] = useRemembered(`grid rows of ${table.name}`, formFor(INPUT.demand));
  const [across, setAcross] = useRemembered<FactorForm | undefined>(
    `grid columns of ${table.name}`,
    formFor(CHANGEOVERS),
  );
  const levers = useMemo(() => [CHANGEOVERS, ...scalableInputs(plant)], [plant]);
  const work = useLongWork(
    useCallback(() => plantGrid(plant, result, down, across), [plant, result, down, across]),
  );
  const grid = work.value instanceof Problem ? undefined : work.value;
  const none = work.value || work.isStopped ? 'No grid yet' : 'Working out the grid…';
  useHeading({ subject: subjectFor(table), headline: grid ? rangeSentence(grid) : none });

  const write = async (task: Task, asSnapshot: boolean): Promise<string> => {
    const now = await settledTable(task, table.name);
    const found = await runInSlices(() => plantGrid(plantOfTable(now), result, down, across), task);
    const ranges = [found.down, found.across].flatMap(
      (axis) => axis?.names.map(() => ({ values: [[0, ...axis.values]] })) ?? [],
    );
    return writeWhatIf(
      task,
      now,
      { build: (isLive) => plantGridSheet(now, found, isLive), ranges },
      asSnapshot,
    );
  };
  return (
    <>
      <Picker label="Result" options={TOTALS} value={result} nameOf={labelOf} onChange={setResult} />
      <FactorEditor
        title="Rows"
        plant={plant}
        options={levers}
        form={down}
        onChange={(form) => setDown(form ?? down)}
      />
      <FactorEditor
        title="Columns"
        plant={plant}
        options={[undefined, ...levers]}
        form={across}
        onChange={setAcross}
      />
      <Progress work={work} what="Working out the grid" />
      {work.value instanceof Problem && <TableProblem table={table} problem={work.value} />}
      {grid && (
        <>
          <GridPreview grid={grid} />
          {grid.leftOut && <Note>{grid.leftOut}</Note>}
          <WriteButtons write={write} />
        </>
      )}
    </>
  );
}

export default function PlantGridView(): ReactElement {
  return <OnPlant Body={TotalsGrid} />;
}
