/** The constants of the method that reads a history. docs/speed.md gives what they reach on public histories. */
export const HISTORY = {
  /** With fewer periods, a history gives no reorder point. */
  leastPeriods: 8,
  /** With fewer, its halves are too short for a trial. */
  leastForTrial: 24,
  /** A stretch that is a larger share of the history has too few others to differ from, so a normal curve is used. */
  longestStretch: 0.75,
  /** A short or lumpy history shows too little of what can happen. Its variance is raised for that, by at most this. */
  mostWidening: 0.25,
  /** A straight rise is followed in part if it explains the first share of the variance, and fully from the second. */
  steadyRise: [0.5, 0.8],
  /**
   * How much of the last year's difference from the mean is followed, and how many standard errors it must first
   * exceed. A fall that is followed in error costs sales, and a rise only stock, so a fall must be the clearer.
   */
  rise: { followed: 0.7, errors: 1 },
  fall: { followed: 0.5, errors: 2 },
  /** The last quarter is worth a word if it is this share off the level that is used, and this many standard errors. */
  shift: { share: 1 / 3, errors: 3 },
} as const;
