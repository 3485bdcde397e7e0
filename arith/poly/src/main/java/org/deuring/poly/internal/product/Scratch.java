package org.deuring.poly.internal.product;

import java.lang.ref.SoftReference;

/**
 * An array for each thread that outlives fields and moduli, because clearing a new one would cost a
 * good part of the work that is done in it. The collector may take it back between uses.
 */
public final class Scratch {
  /** Sums of products, before their reduction. */
  public static final Scratch ROWS = new Scratch();

  /** The same, with an array for each prime. */
  public static final Scratch COLUMNS = new Scratch();

  /** Shifted copies of a factor. */
  public static final Scratch SHIFTS = new Scratch();

  /** The polynomials of a run of Graeffe's steps. */
  public static final Scratch CHAIN = new Scratch();

  /** The polynomial and the window of that run, with an array for each group. */
  public static final Scratch PARTS = new Scratch();

  public static final Scratch WINDOW = new Scratch();

  /** One row on its way into or out of a transform. */
  public static final Scratch TRANSFORM = new Scratch();

  @SuppressWarnings("ThreadLocalUsage") // All instances are static.
  private final ThreadLocal<SoftReference<double[][]>> held = new ThreadLocal<>();

  private Scratch() {}

  /** Returns an array of at least this length, which holds what its last user left. */
  public double[] get(int length) {
    return get(1, length)[0];
  }

  /** Returns at least so many such arrays. */
  public double[][] get(int count, int length) {
    SoftReference<double[][]> reference = held.get();
    double[][] arrays = reference == null ? null : reference.get();
    if (arrays == null || arrays.length < count || arrays[0].length < length) {
      held.remove();
      int most = arrays == null ? count : Math.max(count, arrays.length);
      int longest =
          arrays != null && arrays[0].length >= length
              ? arrays[0].length
              : inLines(length * 3L / 2);
      arrays = new double[most][longest];
      held.set(new SoftReference<>(arrays));
    }
    return arrays;
  }

  /** With its header an array fills an odd number of cache lines, so neighbours align alike. */
  private static int inLines(long length) {
    return Math.toIntExact(((length + 2) | 15) + 7);
  }
}
