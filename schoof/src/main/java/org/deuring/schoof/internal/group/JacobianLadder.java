package org.deuring.schoof.internal.group;

import java.math.BigInteger;
import org.deuring.poly.FieldElement;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.schoof.Point;
import org.deuring.schoof.Point.Affine;
import org.deuring.schoof.Point.Infinity;

/**
 * Scalar multiples on y² = x³ + A·x + B with one inversion, in Jacobian coordinates (X/Z², Y/Z³).
 * Values live in one array of registers.
 */
final class JacobianLadder {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int Z = 2;
  private static final int BASE_X = 3;
  private static final int BASE_Y = 4;
  private static final int A = 5;
  private static final int S = 6;
  private static final int T = 7;
  private static final int U = 8;
  private static final int V = 9;

  private final FieldKernel field;
  private final long[] r;

  private JacobianLadder(FieldKernel field) {
    this.field = field;
    r = field.allocate(V + 1);
  }

  /** Takes n ≥ 0. */
  static Point multiply(Weierstrass curve, Affine point, BigInteger n) {
    Raw raw = Raw.access();
    JacobianLadder ladder = new JacobianLadder(raw.kernel(curve.field));
    ladder.field.copyInto(ladder.r, BASE_X, raw.words(point.x()), 0, 1);
    ladder.field.copyInto(ladder.r, BASE_Y, raw.words(point.y()), 0, 1);
    ladder.field.copyInto(ladder.r, A, raw.words(curve.a4), 0, 1);
    for (int bit = n.bitLength() - 1; bit >= 0; bit--) {
      ladder.twice();
      if (n.testBit(bit)) {
        ladder.addBase();
      }
    }
    if (ladder.field.isZero(ladder.r, Z)) {
      return new Infinity();
    }
    FieldElement inverse = raw.element(curve.field, ladder.r, Z).inverse();
    FieldElement square = inverse.square();
    return new Affine(
        raw.element(curve.field, ladder.r, X).times(square),
        raw.element(curve.field, ladder.r, Y).times(square).times(inverse));
  }

  private void twice() {
    times(S, Z, Z);
    times(S, S, S);
    times(S, S, A);
    times(T, X, X);
    plus(S, S, T);
    plus(T, T, T);
    plus(S, S, T); // The slope's numerator, 3X² + A·Z⁴.
    plus(T, Y, Y);
    times(Z, Z, T);
    times(U, T, Y);
    plus(T, U, U);
    times(V, X, T); // 4X·Y²
    times(U, U, T); // 8Y⁴
    times(X, S, S);
    minus(X, X, V);
    minus(X, X, V);
    minus(V, V, X);
    times(Y, S, V);
    minus(Y, Y, U);
  }

  private void addBase() {
    if (field.isZero(r, Z)) {
      field.copyInto(r, X, r, BASE_X, 2);
      field.setInto(r, Z, 1);
      return;
    }
    times(T, Z, Z);
    times(S, T, Z);
    times(T, T, BASE_X);
    times(S, S, BASE_Y);
    minus(T, T, X); // The run.
    minus(S, S, Y); // The rise.
    if (field.isZero(r, T) && field.isZero(r, S)) {
      twice();
      return;
    }
    times(Z, Z, T);
    times(U, T, T);
    times(V, U, X);
    times(U, U, T);
    times(X, S, S);
    minus(X, X, U);
    minus(X, X, V);
    minus(X, X, V);
    minus(V, V, X);
    times(U, U, Y);
    times(Y, S, V);
    minus(Y, Y, U);
  }

  private void times(int out, int x, int y) {
    field.multiplyInto(r, out, r, x, r, y, 1);
  }

  private void plus(int out, int x, int y) {
    field.addInto(r, out, r, x, r, y, 1);
  }

  private void minus(int out, int x, int y) {
    field.subtractInto(r, out, r, x, r, y, 1);
  }
}
