package org.deuring.numberfield.internal.classpoly;

import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.SquareRoots;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.runtime.internal.Interrupts;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Visits the reduced forms of a discriminant D, by rising a. With b = 2k + δ and δ = D mod 2, the
 * forms with a given a come from the roots of k² + δk + (δ − D)/4 modulo a. Trying every k takes
 * |D|/6 steps. A table of roots takes about √|D|: they are square roots for a prime a, and
 * otherwise lifts of the roots modulo a/p.
 */
public final class ReducedForms {
  /** From this |D| the table wins: benchmark crossovers. */
  public static final int TABLE_FROM = 8000;

  /** Receives a form, unboxed. */
  @FunctionalInterface
  public interface Sink {
    void accept(long a, long b, long c);
  }

  private final long d;
  private final long parity;
  private final long constant;
  private final Sink sink;
  private int count;

  private ReducedForms(long d, Sink sink) {
    this.d = d;
    this.sink = sink;
    parity = d & 1;
    constant = (parity - d) / 4;
  }

  /** Returns the class number, or some number above {@code enough} if it is larger than that. */
  public static int count(long d, int enough) {
    return visit(d, enough, (a, b, c) -> {});
  }

  /** Returns how many forms it visited. It stops early once those are more than {@code enough}. */
  public static int visit(long d, int enough, Sink sink) {
    return visit(d, enough, sink, -d >= TABLE_FROM);
  }

  /** Takes the choice of method too, for its test and its benchmark. */
  public static int visit(long d, int enough, Sink sink, boolean byTable) {
    ReducedForms forms = new ReducedForms(d, sink);
    RootTable table = byTable ? forms.new RootTable() : null;
    for (int a = 1; 3L * a * a <= -d && forms.count <= enough; a++) {
      Interrupts.check();
      if (table != null) {
        table.offerRoots(a);
        continue;
      }
      for (int k = 0; k < a; k++) {
        if (forms.isRoot(k, a)) {
          forms.offer(a, k);
        }
      }
    }
    return forms.count;
  }

  private boolean isRoot(int k, int a) {
    return ((k + parity) * k + constant) % a == 0;
  }

  private void offer(int a, int k) {
    long b = 2L * k + parity > a ? 2L * (k - a) + parity : 2L * k + parity;
    long c = (b * b - d) / (4L * a);
    if ((a < c || (a == c && b >= 0)) && Words.gcd(Words.gcd(a, b), c) == 1) {
      count++;
      sink.accept(a, b, c);
    }
  }

  /** A class of its own, so that a small discriminant does not load Eclipse Collections. */
  private final class RootTable {
    private final IntArrayList roots = new IntArrayList();

    /** The roots modulo a lie from entry a − 1 of these up to entry a. */
    private final IntArrayList ends = IntArrayList.newListWith(0);

    /** Takes a = 1, 2, 3, … in turn. */
    void offerRoots(int a) {
      int p = leastFactor(a);
      if (a == 1) {
        roots.add(0);
      } else if (p == a && p > 2) {
        addRootsModuloPrime(p);
      } else {
        addLifts(a / p, a);
      }
      ends.add(roots.size());
      for (int i = ends.get(a - 1); i < roots.size(); i++) {
        offer(a, roots.get(i));
      }
    }

    private void addRootsModuloPrime(int p) {
      Montgomery field = Montgomery.of(p);
      long root = SquareRoots.modulo(field, field.toResidueSigned(d));
      if (root != SquareRoots.NONE) {
        long b = field.toValue(root);
        long half = (p + 1L) / 2;
        roots.add(Math.floorMod((b - parity) * half, p));
        if (b != 0) {
          roots.add(Math.floorMod((-b - parity) * half, p));
        }
      }
    }

    private void addLifts(int divisor, int a) {
      for (int i = ends.get(divisor - 1); i < ends.get(divisor); i++) {
        for (int k = roots.get(i); k < a; k += divisor) {
          if (isRoot(k, a)) {
            roots.add(k);
          }
        }
      }
    }
  }

  private static int leastFactor(int n) {
    for (int p = 2; p * p <= n; p++) {
      if (n % p == 0) {
        return p;
      }
    }
    return n;
  }
}
