import { inTerms, inWords, type Mention, type Phrase, type InputTerms } from './phrase';

/** `invalid`: an input is wrong. `infeasible`: the inputs are sound, but no answer exists. */
export type ProblemKind = 'invalid' | 'infeasible';

/** Tells apart the problems that a caller settles in a way of its own, as the pane does with a box for each missing input. */
export type ProblemCode =
  'no labels' | 'lost mapping' | 'lost target' | 'missing inputs' | 'no demand' | 'no working hours';

/**
 * Why there is no answer: the cause, and the mend.
 * It is a value and not an Error, because one grid may hold a million of them.
 */
export class Problem {
  constructor(
    readonly kind: ProblemKind,
    readonly phrase: Phrase,
    /** The key of the input to mend, so that a form can put the message beside it. */
    readonly input?: string,
    readonly code?: ProblemCode,
  ) {}

  /** As a formula gives it. The pane words the phrase for itself, since it has boxes and buttons to point at. */
  get message(): string {
    return inWords(this.phrase);
  }

  /** The same problem, in the headings and units of the cells that it is about. */
  inTerms(termsOf: (input: Mention) => InputTerms): Problem {
    return new Problem(this.kind, inTerms(this.phrase, termsOf), this.input, this.code);
  }
}

export function invalid(phrase: Phrase, input?: string, code?: ProblemCode): Problem {
  return new Problem('invalid', phrase, input, code);
}

export function infeasible(phrase: Phrase, input?: string): Problem {
  return new Problem('infeasible', phrase, input);
}

/** Thrown when a problem ends a whole call. */
export class LotwiseError extends Error {
  override readonly name = 'LotwiseError';
  readonly kind: ProblemKind;
  /** The key of the input to mend, if there is one. */
  readonly input?: string;

  constructor(problem: Problem) {
    super(problem.message, { cause: problem });
    this.kind = problem.kind;
    this.input = problem.input;
  }
}

export function orThrow<T>(outcome: T | Problem): T {
  if (outcome instanceof Problem) throw new LotwiseError(outcome);
  return outcome;
}

/** Ends the whole call because of a wrong input. */
export function refuse(phrase: Phrase): never {
  throw new LotwiseError(invalid(phrase));
}

/** The reverse of `orThrow`: a problem that would end the call comes back as a value. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof LotwiseError) return error.cause as Problem;
    throw error;
  }
}
