package org.deuring.montgomery.internal.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.internal.Lehmer;
import org.deuring.montgomery.internal.limbs.ResidueRows;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.runtime.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Lenstra's elliptic curve method, with one of Suyama's curves in each lane, in Montgomery's
 * coordinates (X : Z). Stage 1 multiplies by all prime powers up to B, and stage 2 allows one more
 * prime up to 50·B. Everything is projective, so nothing is inverted or converted. One thread uses
 * an instance.
 */
final class Ecm<R> {
  static final int STAGE_TWO_RATIO = 50;

  /** Smaller parameters give singular curves. */
  static final int FIRST_SIGMA = 6;

  private static final int[] PRIMORIALS = {30, 210, 2310, 30_030};

  private record Point<R>(R x, R z) {}

  private final ResidueRows<R> ring;
  private final R s;
  private final R t;
  private final R u;

  /** (A + 2)/4 is x/z. */
  private final Point<R> constant;

  private final List<Point<R>> chain;

  Ecm(ResidueRows<R> ring) {
    this.ring = ring;
    s = ring.row();
    t = ring.row();
    u = ring.row();
    constant = point();
    chain = Arrays.asList(point(), point(), point(), point());
  }

  /** Returns the bound B for the curves from one on. It suits the least factor that may be left. */
  private static long bound(ResidueRows<?> ring, int firstCurve) {
    return 50 + (long) (2.6 * Math.pow(firstCurve + ring.lanes / 2.0, 1.57));
  }

  /** Estimates the time of {@link #tryBatch}. */
  static double nanoseconds(ResidueRows<?> ring, int firstCurve) {
    return ring.nanosecondsPerProduct() * (21.0 * (double) bound(ring, firstCurve) + 900);
  }

  private Point<R> point() {
    return new Point<>(ring.row(), ring.row());
  }

  /** Tries as many curves as there are lanes. Returns a proper divisor, or null. */
  @Nullable BigInteger tryBatch(int firstCurve) {
    long bound = bound(ring, firstCurve);
    Point<R> point = stageOne(FIRST_SIGMA + firstCurve, bound);
    BigInteger divisor = divisor(stageTwo(point, bound));
    // The second stage may have caught every prime, where the first told them apart.
    return divisor.equals(ring.modulus) ? proper(divisor(point.z)) : proper(divisor);
  }

  /** Returns a row that is 0 modulo the primes at which a lane's curve has a smooth order. */
  R residues(int firstSigma, long bound) {
    return stageTwo(stageOne(firstSigma, bound), bound);
  }

  private @Nullable BigInteger proper(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) || divisor.equals(ring.modulus) ? null : divisor;
  }

  /** Returns the gcd with all lanes, or with one lane if only that is a proper divisor. */
  private BigInteger divisor(R row) {
    BigInteger n = ring.modulus;
    BigInteger product = BigInteger.ONE;
    for (int lane = 0; lane < ring.lanes; lane++) {
      product = product.multiply(ring.get(row, lane));
    }
    BigInteger all = Lehmer.gcd(product.mod(n), n);
    for (int lane = 0; lane < ring.lanes && all.equals(n); lane++) {
      BigInteger one = ring.get(row, lane).gcd(n);
      all = proper(one) == null ? n : one;
    }
    return all;
  }

  /** With u = σ² − 5 and v = 4σ, the point is u³/v³ and (A + 2)/4 is (v − u)³·(3u + v)/(16u³·v). */
  private void start(Point<R> point, int firstSigma) {
    R v = chain.get(1).x;
    R sum = chain.get(1).z;
    for (int lane = 0; lane < ring.lanes; lane++) {
      long sigma = firstSigma + (long) lane;
      set(u, lane, sigma * sigma - 5);
      set(v, lane, 4 * sigma);
      set(sum, lane, 3 * (sigma * sigma - 5) + 4 * sigma);
      set(t, lane, 64 * sigma);
    }
    cubeInto(point.x, u);
    cubeInto(point.z, v);
    ring.subtractInto(s, v, u);
    cubeInto(constant.x, s);
    ring.multiplyInto(constant.x, constant.x, sum);
    ring.multiplyInto(constant.z, point.x, t);
  }

  private void set(R row, int lane, long value) {
    ring.setInto(row, lane, BigInteger.valueOf(value));
  }

  private void cubeInto(R out, R x) {
    ring.multiplyInto(out, x, x);
    ring.multiplyInto(out, out, x);
  }

  private Point<R> stageOne(int firstSigma, long bound) {
    start(chain.get(0), firstSigma);
    for (long power = 2; power <= bound; power *= 2) {
      doubleInto(chain.get(0), chain.get(0));
    }
    for (PrimeSieve primes = PrimeSieve.between(3, bound); primes.hasNext(); ) {
      Interrupts.check();
      long p = primes.nextLong();
      for (long power = p; power <= bound; power *= p) {
        multiplyByPrime(p);
      }
    }
    return chain.get(0);
  }

  /**
   * Multiplies the first point of the chain by an odd p. Throughout, the result is d·A + e·B, and C
   * is ±(A − B). So each step of Euclid's algorithm by subtraction is one addition.
   */
  private void multiplyByPrime(long p) {
    Point<R> b = chain.get(0);
    Point<R> a = chain.get(1);
    Point<R> c = chain.get(2);
    Point<R> spare = chain.get(3);
    doubleInto(a, b);
    ring.copyInto(c.x, b.x);
    ring.copyInto(c.z, b.z);
    long d = LucasChains.start(p);
    for (long e = p - 2 * d; d != 0; ) {
      if (d < e) {
        Point<R> point = a;
        a = b;
        b = point;
        long larger = e;
        e = d;
        d = larger;
      }
      addInto(spare, a, b, c);
      Point<R> free = c;
      c = b;
      b = spare;
      spare = free;
      d -= e;
    }
    chain.set(0, b);
    chain.set(1, a);
    chain.set(2, c);
    chain.set(3, spare);
  }

  /**
   * A prime g·D ± b kills the point exactly when g·D times it and b times it have the same x. Most
   * pairs (g, b) hold a prime, so all are tried, at one product each.
   */
  private R stageTwo(Point<R> point, long bound) {
    long reach = STAGE_TWO_RATIO * bound;
    int giantStep = giantStep(reach);
    List<Point<R>> points = new ArrayList<>();
    Point<R> twice = point();
    doubleInto(twice, point);
    Point<R> before = point;
    Point<R> baby = point;
    for (int b = 1; b < giantStep / 2; b += 2) {
      if (Words.gcd(b, giantStep) == 1) {
        points.add(baby);
      }
      Point<R> next = point();
      addInto(next, baby, twice, before);
      before = baby;
      baby = next;
    }
    int babies = points.size();
    Point<R> step = point();
    doubleInto(step, baby);
    points.add(step);
    doubleInto(twice, step);
    points.add(twice);
    for (long g = 2; g * giantStep + giantStep / 2 < reach; g++) {
      Interrupts.check();
      Point<R> next = point();
      addInto(next, points.get(points.size() - 1), step, points.get(points.size() - 2));
      points.add(next);
    }
    return productOfDifferences(withCommonZ(points), babies, point.z);
  }

  /** Returns twice an odd number, near the root at which both kinds of step cost alike. */
  private static int giantStep(long reach) {
    double best = Math.sqrt(5.0 * (double) reach);
    int unit = PRIMORIALS[0];
    for (int primorial : PRIMORIALS) {
      unit = primorial < 1.5 * best ? primorial : unit;
    }
    return unit * ((int) (best / unit) | 1);
  }

  /** Returns each X times the Z of all other points. */
  private List<R> withCommonZ(List<Point<R>> points) {
    List<R> xs = new ArrayList<>();
    ring.copyInto(s, constant.z); // Any unit will do.
    for (Point<R> point : points) {
      R x = ring.row();
      ring.multiplyInto(x, point.x, s);
      ring.multiplyInto(s, s, point.z);
      xs.add(x);
    }
    ring.copyInto(s, constant.z);
    for (int i = xs.size() - 1; i >= 0; i--) {
      ring.multiplyInto(xs.get(i), xs.get(i), s);
      ring.multiplyInto(s, s, points.get(i).z);
    }
    return xs;
  }

  /**
   * Two products take turns, since each waits for its own last value. The babies are even in
   * number.
   */
  private R productOfDifferences(List<R> xs, int babies, R first) {
    R product = ring.row();
    ring.copyInto(product, first);
    ring.copyInto(u, first);
    for (R giant : xs.subList(babies, xs.size())) {
      Interrupts.check();
      for (int b = 0; b < babies; b += 2) {
        ring.subtractInto(s, giant, xs.get(b));
        ring.subtractInto(t, giant, xs.get(b + 1));
        ring.multiplyInto(product, product, s);
        ring.multiplyInto(u, u, t);
      }
    }
    ring.multiplyInto(product, product, u);
    return product;
  }

  private void doubleInto(Point<R> out, Point<R> a) {
    ring.addInto(s, a.x, a.z);
    ring.subtractInto(t, a.x, a.z);
    ring.multiplyInto(s, s, s);
    ring.multiplyInto(t, t, t);
    ring.subtractInto(u, s, t); // 4·X·Z
    ring.multiplyInto(t, t, constant.z);
    ring.multiplyInto(out.z, u, constant.x);
    ring.multiplyInto(out.x, s, t);
    ring.addInto(t, t, out.z);
    ring.multiplyInto(out.z, t, u);
  }

  /** The output is another point than the three. */
  private void addInto(Point<R> out, Point<R> a, Point<R> b, Point<R> difference) {
    ring.subtractInto(s, a.x, a.z);
    ring.addInto(t, b.x, b.z);
    ring.addInto(out.x, a.x, a.z);
    ring.subtractInto(out.z, b.x, b.z);
    ring.multiplyInto(s, s, t);
    ring.multiplyInto(t, out.x, out.z);
    ring.addInto(u, s, t);
    ring.subtractInto(t, s, t);
    ring.multiplyInto(u, u, u);
    ring.multiplyInto(t, t, t);
    ring.multiplyInto(out.x, u, difference.z);
    ring.multiplyInto(out.z, t, difference.x);
  }
}
