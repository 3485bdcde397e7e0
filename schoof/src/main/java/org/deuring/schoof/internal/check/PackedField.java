package org.deuring.schoof.internal.check;

import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.product.WordProducts;

/**
 * F_q for an odd p &lt; 2^16, with several coordinates in each word. No sum overflows from its lane
 * into the next, so one integer product multiplies two short polynomials. Reduction is
 * Montgomery's, by a word's worth of coordinates at a time, and costs the same for every modulus.
 * Elements are canonical, and never changed. It is safe to share.
 */
final class PackedField implements Arithmetic {
  /** A row adds so many products to a lane, for each lane of a word. */
  private static final int PRODUCT_LOAD = 2;

  private static final int SQUARE_LOAD = 3;

  private final long p;
  private final int words;
  private final int lanes;
  private final int laneBits;

  /** Shifting one factor by this splits a product of words at the edge of a lane. */
  private final int spareBits;

  /** After so many rows of a product, and of a square, the lanes are full and must be reduced. */
  private final int productRows;

  private final int squareRows;

  private final long evenLanes;
  private final long quotientLanes;

  /** Its high product with a lane's value is the exact quotient by p. */
  private final long reciprocal;

  private final long[] modulus;

  /** −1/F modulo x^lanes. */
  private final long minusInverse;

  /** Montgomery's factor, x^(lanes·words). */
  private final FieldElement factor;

  PackedField(FiniteField field) {
    p = field.characteristic().longValueExact();
    laneBits = laneBits(field);
    lanes = (Long.SIZE - 1) / laneBits;
    words = words(field);
    spareBits = Long.SIZE - lanes * laneBits;
    productRows = rowsThatFit(field, laneBits, PRODUCT_LOAD);
    squareRows = rowsThatFit(field, laneBits, SQUARE_LOAD);
    int point = laneBits + floorLog2(p);
    reciprocal = ((1L << point) / p + 1) << (Long.SIZE - point);
    long even = 0;
    for (int k = 0; k < lanes; k += 2) {
      even |= 1L << (k * laneBits);
    }
    evenLanes = even * ((1L << laneBits) - 1);
    quotientLanes = even * ((1L << (laneBits - floorLog2(p))) - 1);
    long[] coefficients = Raw.access().words(field.modulus());
    modulus = pack(coefficients);
    // Newton's iteration: g becomes g·(2 + F·g).
    long inverse = p - Words.inverse(coefficients[0], p);
    for (int known = 1; known < lanes; known *= 2) {
      inverse = lowProduct(inverse, reduce(lowProduct(modulus[0], inverse) + 2));
    }
    minusInverse = inverse;
    factor = field.generator().power((long) lanes * words);
  }

  private static int floorLog2(long x) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(x);
  }

  /**
   * Returns the width at which a product takes the fewest multiplications: 4 for each pair of
   * words, and 3 to reduce a word. Narrow lanes make fewer words, but fill sooner.
   */
  private static int laneBits(FiniteField field) {
    int best = 1;
    while (rowsThatFit(field, best, SQUARE_LOAD) < Integer.MAX_VALUE) {
      best++;
    }
    double least = 4 * Math.pow(words(field, best), 2);
    for (int bits = best - 1; rowsThatFit(field, bits, SQUARE_LOAD) > 0; bits--) {
      double cost =
          (4 + 3.0 / rowsThatFit(field, bits, SQUARE_LOAD)) * Math.pow(words(field, bits), 2);
      best = cost < least ? bits : best;
      least = Math.min(least, cost);
    }
    return best;
  }

  /**
   * All rows together put at most 2n + 1 products in a lane. Its quotient by p is exact if its sum
   * times the reciprocal's excess stays below the reciprocal's unit.
   */
  private static int rowsThatFit(FiniteField field, int bits, int load) {
    long p = field.characteristic().longValueExact();
    long unit = 1L << (bits + floorLog2(p));
    long products = Math.min((1L << bits) - 1, (unit - 1) / (p - unit % p)) / ((p - 1) * (p - 1));
    return products > 2L * field.degree()
        ? Integer.MAX_VALUE
        : (int) ((products - 1) / (load * ((Long.SIZE - 1L) / bits)));
  }

  /** Returns the length of an element. A product takes 4·words² multiplications. */
  static int words(FiniteField field) {
    return words(field, laneBits(field));
  }

  private static int words(FiniteField field, int laneBits) {
    return field.degree() / ((Long.SIZE - 1) / laneBits) + 1;
  }

  private long[] pack(long[] coordinates) {
    long[] out = new long[words];
    for (int k = 0, w = 0; k < coordinates.length; w++) {
      for (int lane = 0; lane < lanes && k < coordinates.length; lane++) {
        out[w] |= coordinates[k++] << (lane * laneBits);
      }
    }
    return out;
  }

  @Override
  public long[] of(FieldElement x) {
    return pack(Raw.access().words(x.times(factor)));
  }

  /** Reduces every lane modulo p. Taking every other one leaves room for its quotient. */
  private long reduce(long sums) {
    long even = Math.multiplyHigh(sums & evenLanes, reciprocal) & quotientLanes;
    long odd = Math.multiplyHigh((sums >>> laneBits) & evenLanes, reciprocal) & quotientLanes;
    return sums - p * (even | (odd << laneBits));
  }

  private long lowProduct(long a, long b) {
    return reduce(((a << spareBits) * b) >>> spareBits);
  }

  @Override
  public long[] plus(long[] a, int multiple, long[] b) {
    long scalar = multiple < 0 ? multiple + p : multiple;
    long[] out = new long[words];
    for (int w = 0; w < out.length; w++) {
      out[w] = reduce(a[w] + scalar * b[w]);
    }
    return out;
  }

  @Override
  public long[] times(long[] a, long[] b) {
    long[] sum = new long[words];
    for (int i = 0, room = productRows; i < a.length; i++) {
      addRowInto(sum, a[i] << spareBits, b, 0);
      if (--room == 0) {
        reduceInto(sum);
        room = productRows;
      }
    }
    reduceInto(sum);
    return sum;
  }

  /** Row i takes the word i once, and the later ones twice. */
  @Override
  public long[] square(long[] a) {
    long[] sum = new long[words];
    long[] doubled = new long[words];
    WordProducts.addMultipleInto(doubled, 2, a);
    for (int i = 0, room = squareRows; i < a.length; i++) {
      doubled[i] = a[i];
      addRowInto(sum, a[i] << spareBits, doubled, i);
      doubled[i] = 0;
      if (--room == 0) {
        reduceInto(sum);
        room = squareRows;
      }
    }
    reduceInto(sum);
    return sum;
  }

  /** Adds a word times b, whose first so many are zero, and divides by a word's power of x. */
  private void addRowInto(long[] sum, long left, long[] b, int zeros) {
    int spare = spareBits;
    long quotient = lowProduct(reduce(sum[0] + ((left * b[0]) >>> spare)), minusInverse) << spare;
    long high = Math.multiplyHigh(left, b[0]) + Math.multiplyHigh(quotient, modulus[0]);
    int w = 1;
    for (; w < zeros; w++) {
      sum[w - 1] = sum[w] + high + ((quotient * modulus[w]) >>> spare);
      high = Math.multiplyHigh(quotient, modulus[w]);
    }
    for (; w < sum.length; w++) {
      sum[w - 1] = sum[w] + high + ((left * b[w] + quotient * modulus[w]) >>> spare);
      high = Math.multiplyHigh(left, b[w]) + Math.multiplyHigh(quotient, modulus[w]);
    }
    sum[sum.length - 1] = high;
  }

  private void reduceInto(long[] sum) {
    for (int w = 0; w < sum.length; w++) {
      sum[w] = reduce(sum[w]);
    }
  }
}
