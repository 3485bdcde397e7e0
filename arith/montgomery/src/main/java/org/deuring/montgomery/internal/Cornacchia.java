package org.deuring.montgomery.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.deuring.montgomery.Jacobi;

/**
 * Solves 4q = t² − D·v² for a discriminant D &lt; 0 and a power q of a prime that splits in its
 * order, by Cornacchia's algorithm: Euclid's on 2q and a square root of D, until the remainder t is
 * at most 2√q. The solutions are the possible Frobenius elements (t + v√D)/2.
 */
public final class Cornacchia {
  private Cornacchia() {}

  /** Returns Kronecker's symbol (D/p) for a prime, which splits if that is 1. */
  public static int symbol(long discriminant, BigInteger p) {
    if (p.testBit(0)) {
      return Jacobi.symbol(BigInteger.valueOf(discriminant), p);
    }
    return discriminant % 2 == 0 ? 0 : (discriminant & 7) == 1 ? 1 : -1;
  }

  /**
   * Returns the t that are prime to q, rising. A solution is unique up to a unit of the order, so
   * there are none, 2, 4 or 6.
   *
   * @param root a square root of D modulo q, in [0, q)
   */
  public static List<BigInteger> traces(BigInteger q, long discriminant, BigInteger root) {
    return tracesOfForm(
        q, discriminant, root.testBit(0) == (discriminant % 2 != 0) ? root : q.subtract(root));
  }

  /**
   * The same for any q, and the generators of one ideal of that norm.
   *
   * @param b in [0, 2q), with b² ≡ D modulo 4q
   */
  public static List<BigInteger> tracesOfForm(BigInteger q, long discriminant, BigInteger b) {
    BigInteger t = Lehmer.firstRemainder(q.shiftLeft(1), b, q.shiftLeft(2));
    BigInteger[] vSquared =
        q.shiftLeft(2).subtract(t.pow(2)).divideAndRemainder(BigInteger.valueOf(-discriminant));
    if (vSquared[1].signum() != 0 || !SquareRoots.isSquare(vSquared[0])) {
      return List.of();
    }
    BigInteger v = SquareRoots.floor(vSquared[0]);
    SortedSet<BigInteger> traces = new TreeSet<>(List.of(t));
    if (discriminant == -4) {
      traces.add(v.shiftLeft(1));
    } else if (discriminant == -3) {
      BigInteger thrice = v.multiply(BigInteger.valueOf(3));
      traces.add(t.add(thrice).shiftRight(1));
      traces.add(t.subtract(thrice).shiftRight(1));
    }
    List.copyOf(traces).forEach(trace -> traces.add(trace.negate()));
    return List.copyOf(traces);
  }

  /** The same in words, for a prime below 2^53 and D &lt; −4. Returns t &gt; 0, or 0 for none. */
  public static int trace(long p, long discriminant, long root) {
    long t = ((root ^ discriminant) & 1) == 0 ? root : p - root;
    for (long previous = 2 * p; t >= 1L << 31 || t * t > 4 * p; ) {
      long next = previous % t;
      previous = t;
      t = next;
    }
    long rest = 4 * p - t * t;
    long v = Math.round(Math.sqrt((double) rest / (double) -discriminant));
    return -discriminant * v * v == rest ? (int) t : 0;
  }
}
