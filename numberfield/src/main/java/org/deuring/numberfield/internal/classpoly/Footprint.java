package org.deuring.numberfield.internal.classpoly;

import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Heap;
import org.deuring.montgomery.internal.Logarithms;

/**
 * Refuses a class polynomial that is past a limit or the heap, before any long work.
 *
 * <p>Memory peaks in the largest product of polynomials. That holds four arrays of doubles, each as
 * long as the product has digits, rounded up to a power of 2. The constants were fitted to the live
 * heap after full collections, for each shape of invariant. A job is refused only if a low estimate
 * does not fit, and the message names a high one, which leaves the collector room.
 */
public final class Footprint {
  /** The largest root of H_D has this many bits for each unit of √|D|. */
  public static final double BITS_PER_ROOT = Math.PI * Logarithms.log2(Math.E);

  /** Limits on degree × height in bits. Class number 1000 needs about 2^26. */
  private static final int MAX_LOG_SIZE = 30;

  private static final int MAX_LOG_SIZE_MODULAR = 33;

  /** A product of fewer bits fits in any heap that the JVM starts with. */
  private static final double NEGLIGIBLE_BITS = 1 << 20;

  /** Bytes that are live beside the arrays, for each bit of the product. */
  private static final double LIVE_PER_BIT = 0.2;

  private static final double BASE_BYTES = 16 << 20;

  private final long d;
  private final int degree;
  private double heightBits;

  private Footprint(long d, int maxLogSize) {
    this.d = d;
    double principalBits = BITS_PER_ROOT * Math.sqrt((double) -d);
    double maxSize = Math.scalb(1.0, maxLogSize);
    degree =
        ReducedForms.visit(
            d, (int) (maxSize / principalBits), (a, b, c) -> heightBits += principalBits / a);
    if (heightBits * degree > maxSize) {
      throw new InvalidInputException(
          subject() + " is past the limit of 2^" + maxLogSize + " bits in all");
    }
  }

  public static void requireOverIntegers(long d) {
    Footprint size = new Footprint(d, MAX_LOG_SIZE);
    // Where 3 divides D, the products have twice the bits of the result.
    size.require(size.degree * size.heightBits * (d % 3 == 0 ? 2 : 1));
  }

  public static void requireModulo(long d, int modulusBits) {
    Footprint size = new Footprint(d, MAX_LOG_SIZE_MODULAR);
    // The cubic norm multiplies three residues of half the degree before it reduces.
    size.require(Math.max(4.5 * size.degree * modulusBits, size.weberProductBits()));
  }

  /** Each half of Weber's polynomial is held in full precision. */
  private double weberProductBits() {
    if (degree * heightBits < NEGLIGIBLE_BITS) {
      return 0;
    }
    WeberInvariant invariant = WeberInvariant.forDiscriminant(d);
    List<WeberConjugate> conjugates = WeberPolynomial.conjugates(invariant);
    return ((d & 7) == 5 ? 3.0 : 1.0)
        * degree
        * 2
        * WeberPolynomial.estimatedPrecision(invariant, conjugates);
  }

  private void require(double productBits) {
    if (productBits < NEGLIGIBLE_BITS) {
      return;
    }
    double live = LIVE_PER_BIT * productBits;
    if (!Heap.fits(arrayBytes(0.95 * productBits) + live)) {
      Heap.require(1.15 * arrayBytes(1.15 * productBits) + 3 * live + BASE_BYTES, subject());
    }
  }

  /** A sum of products of two digits has 96 bits, so digits shrink as they grow in number. */
  private static double arrayBytes(double productBits) {
    double digitBits = Math.floor((98 - Math.ceil(Logarithms.log2(productBits / 160))) / 2);
    return 4 * Double.BYTES * Math.pow(2, Math.ceil(Logarithms.log2(productBits / digitBits)));
  }

  private String subject() {
    return "the class polynomial of discriminant " + d;
  }
}
