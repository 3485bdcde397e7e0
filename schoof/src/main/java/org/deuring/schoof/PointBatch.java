package org.deuring.schoof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.internal.FieldKernel;
import org.deuring.poly.internal.Raw;
import org.deuring.schoof.Point.Affine;
import org.deuring.schoof.Point.Infinity;

/**
 * A vector of points that move in step. Adding one point to all of them shares a single inversion,
 * which leaves six field products per point. The rare sums without a chord go through {@link
 * GroupLaw}.
 */
final class PointBatch {
  private final Raw raw = Raw.access();
  private final EllipticCurve curve;
  private final FieldKernel field;
  private final long[] xs;
  private final long[] ys;
  private final BitSet infinite = new BitSet();
  private final long[] constant;
  private final long[] work;
  private final long[] slopes;
  private final int size;

  /** Holds start + i·step for i below the size, a power of 2. */
  PointBatch(EllipticCurve curve, Point start, Point step, int size) {
    this.curve = curve;
    this.size = size;
    field = raw.kernel(curve.field);
    xs = field.allocate(size);
    ys = field.allocate(size);
    constant = field.allocate(size);
    work = field.allocate(size);
    slopes = field.allocate(size);
    set(0, start);
    Point stride = step;
    for (int filled = 1; filled < size; filled *= 2) {
      addInto(filled, stride, filled);
      stride = GroupLaw.add(curve, stride, stride);
    }
  }

  boolean isInfinite(int i) {
    return infinite.get(i);
  }

  /** Returns one word of the x-coordinate, which P and −P share. */
  long key(int i) {
    long key = 0;
    for (int w = i * field.width; w < (i + 1) * field.width; w++) {
      key = key * 0x9E37_79B9_7F4A_7C15L + xs[w];
    }
    return key;
  }

  Point get(int i) {
    return isInfinite(i)
        ? new Infinity()
        : new Affine(raw.element(curve.field, xs, i), raw.element(curve.field, ys, i));
  }

  private void set(int i, Point point) {
    infinite.set(i, point instanceof Infinity);
    if (point instanceof Affine p) {
      field.copyInto(xs, i, raw.words(p.x()), 0, 1);
      field.copyInto(ys, i, raw.words(p.y()), 0, 1);
    }
  }

  void addToAll(Point point) {
    addInto(0, point, size);
  }

  /** Writes the first n points, plus one point, from position {@code at}, which is 0 or n. */
  private void addInto(int at, Point point, int n) {
    if (!(point instanceof Affine q)) {
      for (int i = 0; i < n && at > 0; i++) {
        set(at + i, get(i));
      }
      return;
    }
    field.subtractInto(work, 0, xs, 0, repeated(q.x(), n), 0, n);
    List<Runnable> repairs = new ArrayList<>();
    boolean anyInfinite = !infinite.isEmpty();
    for (int i = 0; i < n; i++) {
      if (field.isZero(work, i) || (anyInfinite && isInfinite(i))) {
        int target = at + i;
        Point sum = GroupLaw.add(curve, get(i), q);
        repairs.add(() -> set(target, sum));
        field.setInto(work, i, 1);
      }
    }
    field.invertAllInto(slopes, work, n);
    field.subtractInto(work, 0, ys, 0, repeated(q.y(), n), 0, n);
    field.multiplyInto(slopes, 0, slopes, 0, work, 0, n);

    // x = slope·(slope + a1) − a2 − x_P − x_Q
    if (curve.a1.isZero()) {
      field.multiplyInto(work, 0, slopes, 0, slopes, 0, n);
    } else {
      field.addInto(slopes, 0, slopes, 0, repeated(curve.a1, n), 0, n);
      field.subtractInto(work, 0, slopes, 0, constant, 0, n);
      field.multiplyInto(work, 0, work, 0, slopes, 0, n);
    }
    field.subtractInto(work, 0, work, 0, xs, 0, n);
    field.subtractInto(xs, at, work, 0, repeated(curve.a2.plus(q.x()), n), 0, n);

    // y = (slope + a1)·(x_Q − x) + y(−Q)
    field.subtractInto(work, 0, repeated(q.x(), n), 0, xs, at, n);
    field.multiplyInto(work, 0, work, 0, slopes, 0, n);
    field.subtractInto(ys, at, work, 0, repeated(q.y().plus(curve.linearTerm(q.x())), n), 0, n);
    repairs.forEach(Runnable::run);
  }

  private long[] repeated(FieldElement value, int n) {
    field.fillInto(constant, 0, raw.words(value), 0, n);
    return constant;
  }
}
