package org.deuring.schoof.internal.lanes;

/**
 * The lengths of the four chains of a {@link LaneSearch}. A giant step covers 2m candidates, for m
 * baby steps.
 */
record SearchShape(int babyOffsets, int babyCentres, int giantOffsets, int giantCentres) {
  /** What a point of a chain costs, and a pair of sums with their look-ups, in products. */
  private static final int CHAIN_COST = 13;

  private static final int PAIR_COST = 14;

  /**
   * Returns a cheap shape that covers this many candidates with a giant step to spare. Attempts
   * differ, since a curve's order can make one shape fail for every point.
   */
  static SearchShape covering(long candidates, int attempt) {
    int side = (int) Math.sqrt(Math.sqrt(candidates / 8.0));
    SearchShape best = of(candidates, side + 1, side + 1, side + 1);
    for (int n = 0; n < 18; n++) {
      SearchShape shape = of(candidates, side + n % 2, side + n / 2 % 3, side + n / 6);
      best = shape.cost() < best.cost() ? shape : best;
    }
    return of(candidates, best.babyOffsets, best.babyCentres + attempt % 3, best.giantOffsets);
  }

  private static SearchShape of(long candidates, int offsets, int centres, int giantOffsets) {
    long giants = (candidates - 1) / (4L * offsets * centres) + 2;
    return new SearchShape(
        offsets, centres, giantOffsets, (int) ((giants - 1) / (2L * giantOffsets)) + 1);
  }

  int babies() {
    return 2 * babyOffsets * babyCentres;
  }

  private int cost() {
    return CHAIN_COST * (babyOffsets + babyCentres + giantOffsets + giantCentres)
        + PAIR_COST * (babyOffsets * babyCentres + giantOffsets * giantCentres);
  }
}
