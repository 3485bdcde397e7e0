package org.deuring.numberfield.internal.classpoly.hilbert;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.deuring.montgomery.internal.Workers;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.BigIntegers;

/**
 * H_D over Z from Weber's polynomial, modulo enough primes for a proven bound on its height. Each
 * batch of primes takes the whole way in lanes, so no step multiplies long integers but the last,
 * and memory stays at about twice the result.
 */
final class HilbertByPrimes {
  /** Rows of this length keep the loops busy, and a polynomial's rows in cache. */
  static final int LANES = 248;

  /** Bits past the bound. A wrong residue would show in them. */
  private static final int SPARE_BITS = 32;

  private final BigInteger[][] sums;

  /** Node 1 is the product of all primes, and node k has the children 2k and 2k + 1. */
  private final BigInteger[] products;

  private HilbertByPrimes(int batches) {
    sums = new BigInteger[batches][];
    products = new BigInteger[2 * batches];
  }

  static IntegerPolynomial of(
      long discriminant,
      IntegerPolynomial weber,
      double heightBits,
      Workers workers,
      DoubleConsumer progress) {
    long[] primes =
        BatchTransform.primes((int) ((heightBits + SPARE_BITS) / BatchTransform.BITS) + 1);
    int batches = (primes.length + LANES - 1) / LANES;
    HilbertByPrimes job = new HilbertByPrimes(batches);
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        batches,
        batch -> {
          job.solve(discriminant, weber, primes, batch);
          progress.accept(0.5 * done.incrementAndGet() / batches);
        });
    for (int node = batches - 1; node > 0; node--) {
      job.products[node] = BigIntegers.multiply(job.products[2 * node], job.products[2 * node + 1]);
    }
    BigInteger[] coefficients = new BigInteger[job.sums[0].length];
    done.set(0);
    workers.forEach(
        coefficients.length,
        k -> {
          coefficients[k] = BigIntegers.centred(job.combine(1, k), job.products[1]);
          if (coefficients[k].bitLength() > heightBits + 1) {
            throw new IllegalStateException("a class polynomial is past its proven bound");
          }
          progress.accept(0.5 + 0.5 * done.incrementAndGet() / coefficients.length);
        });
    return IntegerPolynomial.of(List.of(coefficients));
  }

  /** With M the product of all primes, each residue is divided by M/p. */
  private void solve(long discriminant, IntegerPolynomial weber, long[] all, int batch) {
    long[] primes =
        Arrays.copyOfRange(
            all, all.length * batch / sums.length, all.length * (batch + 1) / sums.length);
    BatchLanes lanes = new BatchLanes(primes);
    double[][] rows = HilbertInLanes.of(discriminant, weber, lanes);
    double[] divisor = rows[rows.length - 1].clone();
    lanes.timesOthersInto(divisor, all);
    double[] scale = lanes.inverseOf(divisor);
    for (double[] row : rows) {
      lanes.multiplyInto(row, row, scale);
      lanes.reduceInto(row, row);
    }
    BatchCrt crt = new BatchCrt(primes);
    products[sums.length + batch] = crt.product;
    sums[batch] = crt.sums(rows);
  }

  private BigInteger combine(int node, int k) {
    if (node >= sums.length) {
      BigInteger sum = sums[node - sums.length][k];
      sums[node - sums.length][k] = BigInteger.ZERO;
      return sum;
    }
    return BigIntegers.multiply(combine(2 * node, k), products[2 * node + 1])
        .add(BigIntegers.multiply(combine(2 * node + 1, k), products[2 * node]));
  }
}
