package org.deuring.numberfield.internal.classpoly.hilbert;

import org.deuring.montgomery.internal.Logarithms;

/**
 * The heap that each stage of a class polynomial needs, so that a job can be refused before any
 * long work. The estimates leave the collector room, and the refusal names one of them.
 */
final class Footprint {
  static final double BASE_BYTES = 16 << 20;

  /** A job is refused only if not even this share of its estimate fits. */
  static final double LEAST_SHARE = 0.7;

  /** What a {@code BigInteger} takes beside its digits, with a reference to it. */
  private static final double BYTES_PER_INTEGER = 64;

  private Footprint() {}

  /** The balls' last product has twice the precision in each coefficient. */
  static double ofBalls(int degree, double precision) {
    return ofProduct(2 * degree * precision);
  }

  /** The result with room for its text, and on each thread the rows of six transforms. */
  static double ofLanes(int degree, int weberDegree, double heightBits, int threads) {
    double primes = heightBits / BatchTransform.BITS;
    double batches = Math.ceil(primes / HilbertByPrimes.LANES);
    double rows = 8.0 * BatchTransform.sizeFor(weberDegree);
    return 0.7 * degree * heightBits
        + Math.min(threads, batches) * rows * Double.BYTES * primes / batches;
  }

  /** The determinant keeps about ten polynomials beside its products. */
  static double ofResidues(int degree, int modulusBits) {
    return ofProduct(2.0 * degree * modulusBits)
        + 10.0 * degree * (BYTES_PER_INTEGER + modulusBits / 6.0);
  }

  /** A power modulo a polynomial keeps its window and its modulus as transforms. */
  static double ofRoot(int degree, int primeBits) {
    return 40.0 * Double.BYTES * degree * (primeBits / 24.0 + 2);
  }

  /**
   * A product of polynomials holds four arrays of doubles, each as long as it has digits, rounded
   * up to a power of 2. A sum of products of two digits has 96 bits, so digits shrink as they grow
   * in number.
   */
  private static double ofProduct(double bits) {
    double digitBits = Math.floor((98 - Math.ceil(Logarithms.log2(1 + bits / 160))) / 2);
    double length = Math.pow(2, Math.ceil(Logarithms.log2(1 + 1.1 * bits / digitBits)));
    return 4.6 * Double.BYTES * length + 0.5 * bits;
  }
}
