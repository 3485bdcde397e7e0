package org.deuring.schoof.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.deuring.poly.FieldElement;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.schoof.Point;
import org.deuring.schoof.Point.Affine;
import org.deuring.schoof.Point.Infinity;
import org.deuring.schoof.internal.group.GroupLaw;
import org.deuring.schoof.internal.group.Weierstrass;

/**
 * All sums of a start and one point from each of several lists, in flat arrays. The first list
 * varies fastest. Adding a point to all of them shares one inversion, which ±point share too. The
 * rare sums without a chord go through {@link GroupLaw}.
 */
final class PointBatch {
  private static final long KEY_OF_INFINITY = 0x5EED;
  private static final long MIXER = 0x9E37_79B9_7F4A_7C15L;

  final int size;
  private final Raw raw = Raw.access();
  private final Weierstrass curve;
  private final FieldKernel field;
  private final long[] xs;
  private final long[] ys;
  private final BitSet infinite = new BitSet();

  PointBatch(Weierstrass curve, Point start, List<List<Point>> lists) {
    this.curve = curve;
    field = raw.kernel(curve.field);
    size = lists.stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    xs = field.allocate(size);
    ys = field.allocate(size);
    set(0, start);
    Adder adder = new Adder();
    int filled = 1;
    for (List<Point> list : lists) {
      // The first block is the source of all, so it is overwritten last.
      for (int k = list.size() - 1; k >= 0; k--) {
        adder.writeSums(k * filled, list.get(k), filled);
      }
      filled *= list.size();
    }
  }

  Point get(int i) {
    return infinite.get(i)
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

  /** Hashes the x-coordinate, which P and −P share. */
  private long key(Point point) {
    return point instanceof Affine p ? key(raw.words(p.x()), 0) : KEY_OF_INFINITY;
  }

  private long key(long[] x, int i) {
    long key = 0;
    for (int w = i * field.width; w < (i + 1) * field.width; w++) {
      key = (Long.rotateLeft(key, 29) + x[w]) * MIXER;
    }
    return key;
  }

  /** One thread's scratch space. */
  final class Adder {
    private final long[] constant = field.allocate(size);
    private final long[] work = field.allocate(size);
    private final long[] slopes = field.allocate(size);
    private final long[] inverses = field.allocate(2 * size + 32);
    private final BitSet chordless = new BitSet();

    /** Writes the keys of each point of the batch plus, and minus, this one. */
    void keysInto(long[] plus, long[] minus, Point point) {
      if (!(point instanceof Affine q)) {
        for (int i = 0; i < size; i++) {
          plus[i] = infinite.get(i) ? KEY_OF_INFINITY : key(xs, i);
          minus[i] = plus[i];
        }
        return;
      }
      invertRuns(q, size);
      writeKeys(plus, q);
      writeKeys(minus, (Affine) GroupLaw.negate(curve, q));
    }

    private void writeKeys(long[] keys, Affine q) {
      findSums(q, size);
      for (int i = 0; i < size; i++) {
        keys[i] = key(work, i);
      }
      for (int i = chordless.nextSetBit(0); i >= 0; i = chordless.nextSetBit(i + 1)) {
        keys[i] = key(GroupLaw.add(curve, get(i), q));
      }
    }

    /** Writes the first n points, plus one point, from a position that is 0 or past them. */
    private void writeSums(int at, Point point, int n) {
      if (!(point instanceof Affine q)) {
        field.copyInto(xs, at, xs, 0, n);
        field.copyInto(ys, at, ys, 0, n);
        infinite.get(0, n).stream().forEach(i -> infinite.set(at + i));
        return;
      }
      invertRuns(q, n);
      List<Point> repairs = new ArrayList<>();
      for (int i = chordless.nextSetBit(0); i >= 0; i = chordless.nextSetBit(i + 1)) {
        repairs.add(GroupLaw.add(curve, get(i), q));
      }
      findSums(q, n);
      // y = (slope + a1)·(x_Q − x) + y(−Q)
      field.copyInto(xs, at, work, 0, n);
      field.subtractInto(work, 0, repeated(q.x(), n), 0, work, 0, n);
      field.multiplyInto(work, 0, work, 0, slopes, 0, n);
      field.subtractInto(ys, at, work, 0, repeated(q.y().plus(curve.linearTerm(q.x())), n), 0, n);
      for (int i = chordless.nextSetBit(0), k = 0; i >= 0; i = chordless.nextSetBit(i + 1)) {
        set(at + i, repairs.get(k++));
      }
    }

    private void invertRuns(Affine q, int n) {
      field.subtractInto(work, 0, xs, 0, repeated(q.x(), n), 0, n);
      chordless.clear();
      chordless.or(infinite);
      chordless.clear(n, size);
      for (int i = field.indexOfZero(work, 0, n); i < n; i = field.indexOfZero(work, i + 1, n)) {
        chordless.set(i);
        field.setInto(work, i, 1);
      }
      field.invertAllInto(inverses, work, n);
    }

    /** Leaves x = slope·(slope + a1) − a2 − x_P − x_Q in work, and slope + a1 in slopes. */
    private void findSums(Affine q, int n) {
      field.subtractInto(work, 0, ys, 0, repeated(q.y(), n), 0, n);
      field.multiplyInto(slopes, 0, inverses, 0, work, 0, n);
      if (curve.a1.isZero()) {
        field.multiplyInto(work, 0, slopes, 0, slopes, 0, n);
      } else {
        field.copyInto(work, 0, slopes, 0, n);
        field.addInto(slopes, 0, slopes, 0, repeated(curve.a1, n), 0, n);
        field.multiplyInto(work, 0, work, 0, slopes, 0, n);
      }
      field.subtractInto(work, 0, work, 0, xs, 0, n);
      field.subtractInto(work, 0, work, 0, repeated(curve.a2.plus(q.x()), n), 0, n);
    }

    private long[] repeated(FieldElement value, int n) {
      field.fillInto(constant, 0, raw.words(value), 0, n);
      return constant;
    }
  }
}
