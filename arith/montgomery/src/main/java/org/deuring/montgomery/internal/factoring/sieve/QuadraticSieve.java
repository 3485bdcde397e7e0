package org.deuring.montgomery.internal.factoring.sieve;

import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.deuring.montgomery.internal.Heap;
import org.deuring.montgomery.internal.Lehmer;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.runtime.internal.Workers;

/**
 * The self-initialising quadratic sieve, with one large prime. It collects squares that are smooth
 * modulo n, multiplies some to a second square, and takes the gcd of n with the roots' difference.
 * The time depends on the size of n alone.
 */
public final class QuadraticSieve {
  /** The size up to which there are parameters. */
  public static final int MAX_DIGITS = 100;

  /** From this many relations block Lanczos beats elimination. */
  static final int LANCZOS_FROM = 1500;

  /** For each prime of the base, about a dozen relations wait for a partner. */
  private static final int BYTES_PER_PRIME = 3500;

  private QuadraticSieve() {}

  /** Estimates the time on one core, within a factor of about 2. */
  public static double nanoseconds(int bits) {
    return 3.5e5 + 1.25e9 * Math.pow(2, (bits - 200) / 10.0);
  }

  /** Returns a proper divisor of an odd composite of at least 60 bits that is no perfect power. */
  public static BigInteger findDivisor(BigInteger n, Workers workers, DoubleConsumer progress) {
    Parameters parameters = Parameters.forBits(n.bitLength());
    Heap.require((double) BYTES_PER_PRIME * parameters.primes(), "factoring " + n);
    FactorBase base = new FactorBase(n, parameters.primes());
    if (base.divisor > 1) {
      return BigInteger.valueOf(base.divisor);
    }
    LeadingCoefficients supply = new LeadingCoefficients(base, parameters.length());
    Relations relations = new Relations(parameters.primes(), progress);
    Workers team = parameters.primes() < LANCZOS_FROM ? Workers.CALLER : workers;
    while (true) {
      team.run(() -> new Siever(base, parameters, supply, relations).run());
      List<Relation> found = relations.take();
      int[][] rows = new int[found.size()][];
      for (int i = 0; i < rows.length; i++) {
        // Elimination cancels repeated columns itself.
        rows[i] = rows.length < LANCZOS_FROM ? found.get(i).factors : found.get(i).oddFactors();
      }
      long[] sets =
          rows.length < LANCZOS_FROM
              ? Elimination.dependencies(rows, base.primes.length)
              : BlockLanczos.dependencies(rows, base.primes.length, rows.length);
      for (int k = 0; k < Long.SIZE; k++) {
        BigInteger divisor = Lehmer.gcd(rootDifference(n, base, found, sets, k).abs(), n);
        if (!divisor.equals(BigInteger.ONE) && !divisor.equals(n)) {
          return divisor;
        }
      }
    }
  }

  private static BigInteger rootDifference(
      BigInteger n, FactorBase base, List<Relation> found, long[] sets, int k) {
    Interrupts.check();
    Product left = new Product(n);
    Product right = new Product(n);
    boolean[] odd = new boolean[base.primes.length];
    for (int i = 0; i < sets.length; i++) {
      if ((sets[i] >>> k & 1) != 0) {
        Relation relation = found.get(i);
        left.multiply(relation.root);
        right.multiply(relation.paired);
        for (int index : relation.factors) {
          right.multiply(odd[index] ? base.primes[index] : 1);
          odd[index] = !odd[index];
        }
      }
    }
    return left.value().subtract(right.value());
  }

  /** A product modulo n, which gathers small factors in a word. */
  private static final class Product {
    private final BigInteger n;
    private BigInteger large = BigInteger.ONE;
    private long small = 1;

    Product(BigInteger n) {
      this.n = n;
    }

    void multiply(BigInteger factor) {
      large = large.multiply(factor);
      large = large.bitLength() > 4 * n.bitLength() ? large.mod(n) : large;
    }

    void multiply(int factor) {
      if (Long.numberOfLeadingZeros(small) + Integer.numberOfLeadingZeros(factor) <= Integer.SIZE) {
        multiply(BigInteger.valueOf(small));
        small = 1;
      }
      small *= factor;
    }

    BigInteger value() {
      return large.multiply(BigInteger.valueOf(small)).mod(n);
    }
  }
}
