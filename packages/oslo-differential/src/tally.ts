const MOST_SHOWN = 10;

export class Tally {
  passed = 0;
  failed = 0;

  /** Counts a comparison. The first failures are printed, with what it takes to repeat them. */
  record(passed: boolean, details: () => object): void {
    if (passed) this.passed += 1;
    else if ((this.failed += 1) <= MOST_SHOWN) console.log(`FAILED ${JSON.stringify(details())}`);
  }
}
