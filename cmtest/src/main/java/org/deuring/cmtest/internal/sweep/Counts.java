package org.deuring.cmtest.internal.sweep;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** An immutable list of counts that are kept and added unboxed. */
public final class Counts extends AbstractList<Long> implements RandomAccess {
  private final LongArrayList values;

  private Counts(LongArrayList values) {
    this.values = values;
  }

  public static Counts of(long[] counts) {
    return new Counts(new LongArrayList(counts.clone()));
  }

  /** Copies the list, unless it is of this class. */
  public static Counts of(List<Long> counts) {
    if (counts instanceof Counts unboxed) {
      return unboxed;
    }
    LongArrayList values = new LongArrayList(counts.size());
    for (long count : counts) {
      values.add(count);
    }
    return new Counts(values);
  }

  public long total() {
    return values.sum();
  }

  /** Adds a list of the same length, entry by entry. */
  public Counts plus(List<Long> other) {
    LongArrayList addends = of(other).values;
    LongArrayList sums = new LongArrayList(size());
    for (int i = 0; i < size(); i++) {
      sums.add(values.get(i) + addends.get(i));
    }
    return new Counts(sums);
  }

  @Override
  public Long get(int index) {
    return values.get(index);
  }

  @Override
  public int size() {
    return values.size();
  }
}
