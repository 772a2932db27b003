const CATEGORY = 1;
const INVOKE = 1000;
const CANCEL = 1001;

/** Calls custom functions through Microsoft's own dispatcher. It is slow, so only a few tests use it. */
export class Dispatcher {
  private readonly pending = new Map();
  private lastId = 0;
  private markReady;
  readonly ready = new Promise((resolve) => (this.markReady = resolve));

  constructor(private readonly send) {}

  /** Resolves to the answer as it travels: its id, whether it worked, and its value or error. */
  invoke(id, values, cancelAfter) {
    const call = ++this.lastId;
    const cancelable = 1;
    this.send(CATEGORY, INVOKE, '', [call, id, values, null, cancelable], call);
    if (cancelAfter !== undefined)
      setTimeout(() => this.send(CATEGORY, CANCEL, '', { invocationId: call }, call), cancelAfter);
    return new Promise((resolve) => this.pending.set(call, resolve));
  }

  _SetOsfControlContainerReadyForCustomFunctions() {
    this.markReady();
  }

  _GetEnabledFeatures() {
    return [];
  }

  SetInvocationArrayResults(answers) {
    for (const answer of answers) this.pending.get(answer[0])?.(answer);
  }
}
