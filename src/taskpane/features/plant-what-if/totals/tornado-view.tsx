import { type ReactElement, useCallback } from 'react';
import { Problem } from '../../../../core/problem';
import { TOTALS } from '../../../../core/reports/plant/totals';
import { runInSlices } from '../../../../core/work';
import { settledTable } from '../../../table/actions';
import { withSheetRows } from '../../../table/sheet-rows';
import { Note } from '../../../ui/basics';
import { Chart } from '../../../ui/chart';
import { labelOf, Picker, TextBox } from '../../../ui/controls';
import type { Task } from '../../../ui/task';
import { useHeading, useRemembered } from '../../../ui/use-pane';
import { tornadoChart, tornadoSentence } from '../../../what-if/tornado';
import { Progress } from '../../../ui/progress';
import { useLongWork } from '../../../ui/use-work';
import { OnPlant, type PlantProps, subjectFor, TableProblem, WriteButtons } from '../frame';
import { plantOfTable } from '../plant';
import { writeWhatIf } from '../write';
import { plantTornadoSheet } from './sheets';
import { plantTornado } from './tornado';

function TotalsTornado({ table, plant }: PlantProps): ReactElement {
  const [result, setResult] = useRemembered('plant tornado result', TOTALS[1]);
  const [swing, setSwing] = useRemembered('plant tornado swing', '10');
  const work = useLongWork(useCallback(() => plantTornado(plant, result, swing), [plant, result, swing]));
  const found = work.value instanceof Problem ? undefined : work.value;
  const none = work.value || work.isStopped ? 'No tornado yet' : 'Trying each input…';
  useHeading({ subject: subjectFor(table), headline: found ? tornadoSentence(found) : none });

  const write = async (task: Task, asSnapshot: boolean): Promise<string> => {
    const now = await settledTable(task, table.name);
    const fresh = await runInSlices(() => plantTornado(plantOfTable(now), result, swing), task);
    const sheet = {
      build: (isLive: boolean) => plantTornadoSheet(now, fresh, isLive),
      ranges: [{ values: [[0]] }],
    };
    return writeWhatIf(task, now, sheet, asSnapshot);
  };
  return (
    <>
      <Picker label="Result" options={TOTALS} value={result} nameOf={labelOf} onChange={setResult} />
      <TextBox label="Swing, down and up" suffix="%" value={swing} onChange={setSwing} />

      <Progress work={work} what="Trying each input" />
      {work.value instanceof Problem && <TableProblem table={table} problem={work.value} />}
      {found && (
        <>
          <Note>
            Each input goes down and up in turn, for all items.
            {found.result.key === 'controllableCost' &&
              ' The controllable cost is what lot sizes can change: setups, shipments and holding.'}
          </Note>
          <Chart data={tornadoChart(found)} />
          {found.leftOut && <Note>{found.leftOut}</Note>}
          {found.caveats.map((caveat, at) => (
            <Note key={at}>{withSheetRows(table, caveat)}</Note>
          ))}
          <WriteButtons write={write} />
        </>
      )}
    </>
  );
}

export default function PlantTornadoView(): ReactElement {
  return <OnPlant Body={TotalsTornado} />;
}
