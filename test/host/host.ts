import { ExcelError, Interpreter } from './batch';
import { redrawCharts } from './chart-images';
import { repaintColourScales } from './colour-scales';
import { Dispatcher } from './dispatcher';
import { EVENTS, Workbook } from './excel/workbook';
import { connect } from './external';

/** What Excel on the web allows a request or a response. */
const MOST_BYTES = 5 * 1024 * 1024;
const EVENT_CATEGORY = 65536;
const CHANGES =
  /^sheet\.mutation\.(set-range-values|move-range|insert-row|remove-rows|insert-col|remove-col)$/;

const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
const failure = (Code, Message) => JSON.stringify({ Error: { Code, Message } });

/** Stands in for Excel: it answers office.js from a Univer grid. Tests set its public fields to cause faults. */
export class Host {
  charts = [];
  colourScales = [];
  tables = [];
  wantedEvents = new Set();
  protectedSheets = new Set();
  isStructureProtected = false;
  /** Set to { action, skip } to fail one action, such as the third that sets "Formulas". */
  fault = undefined;
  /** The names of the changes that each request made. */
  requests = [];
  private queue = Promise.resolve();
  private finishers = [];

  constructor({ api, book, injector }, { isDark, separators }) {
    Object.assign(this, { api, book, injector, separators });
    const { external, send } = connect((body, waits) => this.receive(body, waits), isDark);
    this.external = external;
    this.send = send;
    this.dispatcher = new Dispatcher(send);
    this.workbook = new Workbook(this);
    const services = {
      'Microsoft.ExcelServices.CustomFunctions': this.dispatcher,
      'Microsoft.InternalService.AddinInternalService': { NotifyActionHandlerReady: () => undefined },
    };
    this.interpreter = new Interpreter(this.workbook, services, (name) => this.beforeAction(name));
    api.addEvent(api.Event.CommandExecuted, ({ id }) => this.onCommand(id));
  }

  afterRequest(finish) {
    this.finishers.push(finish);
  }

  private async receive(body, waitsForCellEdit) {
    // Functions answer even while a cell is being edited.
    if (body.includes('Microsoft.ExcelServices.CustomFunctions'))
      return JSON.stringify(this.interpreter.run(JSON.parse(body)));
    while (waitsForCellEdit && this.book.isCellEditing()) await pause(100);
    return (this.queue = this.queue.then(() => this.answer(body)));
  }

  private async answer(body) {
    await pause(0);
    if (this.book.isCellEditing())
      return failure('InvalidOperationInCellEditMode', 'Excel is in cell-editing mode.');
    if (new Blob([body]).size > MOST_BYTES)
      return failure('RequestPayloadSizeLimitExceeded', 'The request is too large.');
    const request = JSON.parse(body);
    this.requests.push(request.Actions.map(({ Name }) => Name).filter((name) => /^[A-Z]/.test(name)));
    const response = this.interpreter.run(request);
    // After a failure the last rule may be half made.
    for (const finish of this.finishers.splice(0)) if (!response.Error) finish();
    this.drawSoon();
    const text = JSON.stringify(response);
    return text.length > MOST_BYTES
      ? failure('ResponsePayloadSizeLimitExceeded', 'The response is too large.')
      : text;
  }

  private beforeAction(name) {
    if (this.fault?.action !== name || this.fault.skip-- > 0) return;
    this.fault = undefined;
    throw new ExcelError('GeneralException', 'There was an internal error while processing the request.');
  }

  private onCommand(id) {
    if (CHANGES.test(id)) this.raise(EVENTS.changed);
    if (id.includes('numfmt')) this.raise(EVENTS.formatChanged);
    if (id === 'sheet.mutation.remove-sheet') this.raise(EVENTS.deleted);
    if (id === 'formula.mutation.set-formula-calculation-result') this.raise(EVENTS.calculated);
  }

  private raise(event) {
    if (this.wantedEvents.has(event)) setTimeout(() => this.send(EVENT_CATEGORY, event, 'Workbook', {}));
    this.drawSoon();
  }

  private drawSoon() {
    const exists = ({ Id }) => this.book.getSheetBySheetId(Id);
    this.charts = this.charts.filter(({ worksheet }) => exists(worksheet));
    this.colourScales = this.colourScales.filter(({ range }) => exists(range.Worksheet));
    clearTimeout(this.drawTimer);
    this.drawTimer = setTimeout(() => {
      repaintColourScales(this);
      this.drawing = Promise.resolve(this.drawing).then(() => redrawCharts(this));
    }, 200);
  }
}
