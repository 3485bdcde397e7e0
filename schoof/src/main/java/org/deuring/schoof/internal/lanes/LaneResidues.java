package org.deuring.schoof.internal.lanes;

import org.deuring.montgomery.internal.lanes.LaneExponent;
import org.deuring.montgomery.internal.lanes.PrimeLanes;

/**
 * The order of y² = f(x) = x³ + a·x + b modulo 4 in each lane, from two powers and a Lucas
 * sequence. It leaves a quarter of the Hasse interval to search.
 *
 * <p>By Cardano's formula the roots are u + v, where u³ and v³ solve z² + b·z = a³/27. Let ρ =
 * u³/v³, V_n = ρ^n + ρ^−n and k = ⌊(p + 1)/3⌋. Then V_1 = −27b²/a³ − 2, and ρ lies in a group of
 * order p ± 1.
 *
 * <ul>
 *   <li>If the discriminant is no square, f has one root e, and 4 divides the order exactly if
 *       f′(e) = −a·(1 + u/v + v/u) is a square. The order of ρ is prime to 3, so u/v + v/u is
 *       V_(k+1) for p ≡ 1 (mod 3), and otherwise V_(k−1).
 *   <li>If it is a square and V_k = 2, f has three roots, and 4 divides the order.
 *   <li>Otherwise V_k = −1 and the order is odd. Let δ = (e − e^p)(e^p − e^p²)(e^p² − e). The
 *       square roots of these differences generate the 4-torsion, so χ(δ) and p modulo 4 fix the
 *       class of Frobenius there. Up to a sign and squares, δ is ab·(2V_(k+1) + V_1). With that,
 *       the order is 2 + ε·χ(δ) modulo 4, where ε is −1 for p ≡ 11 (mod 12) and otherwise 1.
 * </ul>
 *
 * <p>For a = 0, b takes the place of ρ. Then f′(e) is 3, and δ is 3(b² − 1)(2V_(k+1) + V_1), in the
 * same sense.
 */
final class LaneResidues {
  static final int SINGULAR = -1;

  private final PrimeLanes lanes;
  private final LaneExponent half;
  private final LaneExponent grayCode;
  private final long[] codes;

  /** By p: 1 if it is 1 modulo 3 and else 0, and ε. */
  private final double[] isOneModThree;

  private final double[] sign;

  /** χ of the discriminant. */
  private final double[] character;

  /** V_1, V_k and V_(k+1). */
  private final double[] first;

  private final double[] low;
  private double[] high;

  private double[] s;
  private final double[] t;
  private final double[] w;

  LaneResidues(PrimeLanes lanes) {
    this.lanes = lanes;
    half = new LaneExponent(lanes);
    grayCode = new LaneExponent(lanes);
    codes = new long[lanes.capacity];
    isOneModThree = lanes.row();
    sign = lanes.row();
    character = lanes.row();
    first = lanes.row();
    low = lanes.row();
    high = lanes.row();
    s = lanes.row();
    t = lanes.row();
    w = lanes.row();
  }

  /** Returns the exponent (p − 3)/2 of the last call. A power w^it is χ(w)/w. */
  LaneExponent half() {
    return half;
  }

  /** Takes tight coefficients. Writes 0 to 3, or {@link #SINGULAR}. */
  void findInto(int[] out, double[] a, double[] b) {
    classifyPrimes();
    grayCode.set(codes);
    half.setFromPrimes(-3, 2);
    findFirst(a, b);
    findLucas();

    // For one root, s = −a·(1 + V_(k±1)).
    lanes.multiplyAddInto(s, -1, first, low, high);
    lanes.combineInto(t, -1, high, 0, high);
    lanes.selectInto(s, isOneModThree, t, s);
    lanes.fillInto(w, 1);
    lanes.timesDifferenceInto(s, a, s, w);
    // For none, t = δ.
    lanes.combineInto(t, 2, high, 1, first);
    lanes.multiplyInto(high, a, b);
    mendSymbolsWhereAIsZero(a, b);
    lanes.multiplyInto(t, t, high);
    lanes.fillInto(first, 0.5);
    lanes.accumulateInto(w, 0.5, character, w, first);
    lanes.selectInto(s, w, t, s);
    half.powerInto(t, s);
    lanes.scaledProductInto(s, 1, t, s);
    decideInto(out, s);
  }

  private void classifyPrimes() {
    for (int lane = 0; lane < lanes.count; lane++) {
      long p = lanes.primes[lane];
      long k = (p + 1) / 3;
      codes[lane] = k ^ (k >> 1);
      isOneModThree[lane] = (int) (p - 3 * k + 1) >> 1;
      sign[lane] = 1 - (int) ((p - 3 * k) & p & 2);
    }
  }

  /** One power gives both the character and the inverse of V_1's denominator. */
  private void findFirst(double[] a, double[] b) {
    double[] bottom = low;
    lanes.multiplyInto(bottom, a, a);
    lanes.scaledProductInto(bottom, 1, bottom, a);
    lanes.scaledProductInto(w, -3, b, b);
    lanes.combineInto(w, 3, w, 0, w);
    lanes.combineInto(first, 3, w, -2, bottom);
    lanes.combineInto(s, 3, w, -4, bottom);
    mendRatioWhereAIsZero(b, bottom);
    lanes.multiplyInto(s, s, bottom);
    lanes.multiplyInto(w, s, bottom);
    half.powerInto(t, w);
    lanes.scaledProductInto(character, 1, t, w);
    lanes.multiplyInto(first, first, s);
    lanes.multiplyInto(first, first, t);
    lanes.scaledProductInto(first, 1, first, character);
  }

  private void mendRatioWhereAIsZero(double[] b, double[] bottom) {
    for (int lane = 0; lane < lanes.count; lane++) {
      if (bottom[lane] == 0) {
        first[lane] = lanes.tight(lane, lanes.product(lane, b[lane], b[lane]) + 1);
        bottom[lane] = b[lane];
      }
    }
  }

  private void mendSymbolsWhereAIsZero(double[] a, double[] b) {
    for (int lane = 0; lane < lanes.count; lane++) {
      if (a[lane] == 0) {
        s[lane] = 3;
        high[lane] = lanes.product(lane, 3, lanes.product(lane, b[lane], b[lane]) - 1);
      }
    }
  }

  /**
   * The rows hold V_n and V_(n+1) with the even index first, so the one to square depends on
   * whether the bit of k changes. In the end that index is k, which is even.
   */
  private void findLucas() {
    double[] minusFirst = t;
    double[] minusTwo = w;
    lanes.combineInto(minusFirst, -1, first, 0, first);
    lanes.fillInto(minusTwo, -2);
    lanes.fillInto(low, 2);
    lanes.copyInto(high, first);
    for (int bit = grayCode.topBit(); bit >= 0; bit--) {
      lanes.multiplyAddInto(s, 1, low, high, minusFirst);
      double[] root = grayCode.isSetInAll(bit) ? high : low;
      if (grayCode.isSetInAny(bit) && !grayCode.isSetInAll(bit)) {
        lanes.selectInto(low, grayCode.bit(bit), high, low);
      }
      lanes.multiplyAddInto(low, 1, root, root, minusTwo);
      double[] spare = high;
      high = s;
      s = spare;
    }
  }

  /** The cases are equally likely, so arithmetic chooses among them in place of branches. */
  private void decideInto(int[] out, double[] symbol) {
    for (int lane = 0; lane < lanes.count; lane++) {
      int square = (int) character[lane];
      int hasNoRoot = (2 - (int) low[lane]) & 1;
      int ifSquare = hasNoRoot * (int) (2 + sign[lane] * symbol[lane]);
      int otherwise = 1 - (int) symbol[lane];
      int residue = ((1 + square) * ifSquare + (1 - square) * otherwise) >> 1;
      out[lane] = residue | ((square & 1) - 1);
    }
  }
}
