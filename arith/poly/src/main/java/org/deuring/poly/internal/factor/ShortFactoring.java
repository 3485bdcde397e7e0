package org.deuring.poly.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.SquareRoots;
import org.jspecify.annotations.Nullable;

/**
 * Factors a short squarefree polynomial modulo an odd prime below 2^63, by Cantor and Zassenhaus.
 * It builds no field and prepares no modulus, which is most of the general method's time at these
 * degrees. A polynomial is an array of Montgomery residues, constant first, with no zero on top.
 */
public final class ShortFactoring {
  /** Past this the general method, with its lazy sums, is as fast: benchmark crossovers. */
  public static final int MAX_DEGREE = 9;

  private final Montgomery field;
  private final long[] f;
  private final List<long[]> factors = new ArrayList<>();

  /** The powers of x^p modulo f, each of f's length less one. */
  private long[][] frobenius = {};

  private long randomState;

  private ShortFactoring(Montgomery field, long[] monic) {
    this.field = field;
    f = monic;
  }

  /** Tells whether this class takes the prime and the degree. */
  public static boolean suits(BigInteger p, int degree) {
    return degree >= 1 && degree <= MAX_DEGREE && p.testBit(0) && p.bitLength() < Long.SIZE;
  }

  /**
   * Takes values in [0, p), the last not zero. Returns the monic factors in the same form and in
   * the order of {@link Factoring}, or null if one is repeated.
   */
  public static @Nullable List<long[]> factor(long[] coefficients, long p) {
    Montgomery field = Montgomery.of(p);
    long[] residues = new long[coefficients.length];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = field.toResidue(coefficients[i]);
    }
    ShortFactoring job = new ShortFactoring(field, residues);
    job.makeMonic(residues);
    if (!job.run()) {
      return null;
    }
    for (long[] factor : job.factors) {
      for (int i = 0; i < factor.length; i++) {
        factor[i] = field.toValue(factor[i]);
      }
    }
    job.factors.sort(ShortFactoring::compare);
    return job.factors;
  }

  private static int compare(long[] g, long[] h) {
    int order = g.length - h.length;
    for (int i = g.length - 1; i >= 0 && order == 0; i--) {
      order = Long.compare(g[i], h[i]);
    }
    return order;
  }

  private boolean run() {
    if (f.length <= 3) {
      return f.length == 2 ? factors.add(f) : addQuadratic(f);
    }
    long[] derivative = new long[f.length - 1];
    for (int i = 1; i < f.length; i++) {
      derivative[i - 1] = field.multiply(f[i], field.toResidue(i));
    }
    if (gcd(f, derivative).length > 1) {
      return false;
    }
    long[] image = power(new long[] {0, field.one()}, field.modulus(), f);
    frobenius = new long[][] {image};
    long[] rest = f;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      image = degree == 1 ? image : conjugate(image);
      long[] difference = image.clone();
      difference[1] = field.subtract(difference[1], field.one());
      long[] group = gcd(rest, difference);
      if (group.length > 1) {
        rest = quotient(rest, group);
        split(group, degree);
      }
    }
    if (rest.length > 1) {
      factors.add(rest);
    }
    return true;
  }

  /** Returns false for a square. */
  private boolean addQuadratic(long[] g) {
    long half = (g[1] >>> 1) + ((g[1] & 1) == 0 ? 0 : (field.modulus() >>> 1) + 1);
    long root = SquareRoots.modulo(field, field.subtract(field.multiply(half, half), g[0]));
    if (root == SquareRoots.NONE) {
      return factors.add(g);
    }
    factors.add(new long[] {field.add(half, root), field.one()});
    factors.add(new long[] {field.subtract(half, root), field.one()});
    return root != 0;
  }

  /**
   * The trace of a random residue lies in F_p modulo each factor, where it may be a square or not.
   */
  private void split(long[] group, int degree) {
    if (group.length == degree + 1) {
      factors.add(group);
    } else if (group.length == 3) {
      addQuadratic(group);
    } else {
      long[] part = group;
      while (part.length == 1 || part.length == group.length) {
        long[] base = degree == 1 ? new long[] {random(), field.one()} : randomTrace(group, degree);
        long[] character = power(base, field.modulus() >>> 1, group);
        character[0] = field.subtract(character[0], field.one());
        part = gcd(group, character);
      }
      split(quotient(group, part), degree);
      split(part, degree);
    }
  }

  private long random() {
    randomState = randomState * 6_364_136_223_846_793_005L + 1_442_695_040_888_963_407L;
    return field.toResidue(randomState >>> Short.SIZE);
  }

  private long[] randomTrace(long[] group, int degree) {
    long[] term = new long[f.length - 1];
    Arrays.setAll(term, i -> random());
    long[] sum = term.clone();
    for (int k = 1; k < degree; k++) {
      term = conjugate(term);
      addMultipleInto(sum, 0, term, term.length, field.one());
    }
    reduce(sum, sum.length, group);
    return Arrays.copyOf(sum, group.length - 1);
  }

  /** Returns g^p modulo f, which is g(x^p). */
  private long[] conjugate(long[] g) {
    int n = g.length;
    if (frobenius.length == 1) {
      frobenius = Arrays.copyOf(frobenius, n - 1);
      long[] wide = new long[2 * n];
      for (int k = 1; k < n - 1; k++) {
        frobenius[k] = frobenius[k - 1].clone();
        multiplyInto(frobenius[k], frobenius[0], f, wide);
      }
    }
    long[] image = new long[n];
    image[0] = g[0];
    for (int k = 1; k < n; k++) {
      addMultipleInto(image, 0, frobenius[k - 1], n, g[k]);
    }
    return image;
  }

  /**
   * Takes x + c, or a base of the result's length. The result has the modulus's length less one.
   */
  private long[] power(long[] base, long exponent, long[] modulus) {
    int n = modulus.length - 1;
    if (n == 3 && base.length == 2) {
      return cubicPower(base[0], exponent, modulus);
    }
    if (base.length == 2 && ShortPowers.suits(field.modulus(), n)) {
      long c = base[0];
      return shifted(ShortPowers.of(field, shifted(modulus, field.negate(c)), exponent), c);
    }
    long[] result = Arrays.copyOf(base, n);
    long[] wide = new long[2 * n];
    boolean isX = base.length == 2 && base[0] == 0;
    for (int bit = 62 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
      int set = (int) (exponent >>> bit) & 1;
      int shift = isX ? set : 0;
      squareInto(wide, result, shift);
      reduce(wide, 2 * n - 1 + shift, modulus);
      System.arraycopy(wide, 0, result, 0, n);
      if (set > shift) {
        multiplyInto(result, base, modulus, wide);
      }
    }
    return result;
  }

  /**
   * Returns (x + c)^exponent modulo a cubic, in registers. With y = x + c, y³ = t2·y² + t1·y + t0.
   */
  private long[] cubicPower(long c, long exponent, long[] cubic) {
    long[] shifted = shifted(cubic, field.negate(c));
    long t0 = field.negate(shifted[0]);
    long t1 = field.negate(shifted[1]);
    long t2 = field.negate(shifted[2]);
    long r0 = 0;
    long r1 = field.one();
    long r2 = 0;
    for (int bit = 62 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
      long twice = field.add(r1, r1);
      long w4 = field.multiply(r2, r2);
      long w3 = plusProduct(field.multiply(twice, r2), w4, t2);
      long w2 = plusProduct(plusProduct(field.multiply(r1, r1), field.add(r0, r0), r2), w4, t1);
      r1 = plusProduct(plusProduct(field.multiply(twice, r0), w4, t0), w3, t1);
      r0 = plusProduct(field.multiply(r0, r0), w3, t0);
      r2 = plusProduct(w2, w3, t2);
      if ((exponent >>> bit & 1) != 0) {
        long top = r2;
        r2 = plusProduct(r1, top, t2);
        r1 = plusProduct(r0, top, t1);
        r0 = field.multiply(top, t0);
      }
    }
    return shifted(new long[] {r0, r1, r2}, c);
  }

  /** Returns g(x + c). */
  private long[] shifted(long[] g, long c) {
    long[] result = g.clone();
    for (int done = 0; done < g.length - 1 && c != 0; done++) {
      for (int i = g.length - 2; i >= done; i--) {
        result[i] = plusProduct(result[i], result[i + 1], c);
      }
    }
    return result;
  }

  private long plusProduct(long sum, long x, long y) {
    return field.add(sum, field.multiply(x, y));
  }

  /** Sets out = g²·x^shift. */
  private void squareInto(long[] out, long[] g, int shift) {
    Arrays.fill(out, 0);
    for (int i = 0; i < g.length; i++) {
      out[2 * i + shift] = field.multiply(g[i], g[i]);
      addMultipleInto(out, i + shift, g, i, field.add(g[i], g[i]));
    }
  }

  private void multiplyInto(long[] g, long[] h, long[] modulus, long[] wide) {
    Arrays.fill(wide, 0);
    for (int i = 0; i < h.length; i++) {
      addMultipleInto(wide, i, g, g.length, h[i]);
    }
    reduce(wide, g.length + h.length - 1, modulus);
    System.arraycopy(wide, 0, g, 0, g.length);
  }

  /** Leaves the remainder by a monic divisor at the low end, and the quotient above it. */
  private void reduce(long[] g, int length, long[] divisor) {
    int n = divisor.length - 1;
    for (int top = length - 1; top >= n; top--) {
      addMultipleInto(g, top - n, divisor, n, field.negate(g[top]));
    }
  }

  /** Counting down by a test for 0 keeps C2 from splitting so short a loop into three. */
  private void addMultipleInto(long[] out, int from, long[] g, int count, long factor) {
    for (long left = count; left != 0; left--) {
      int i = (int) left - 1;
      out[from + i] = plusProduct(out[from + i], g[i], factor);
    }
  }

  private long[] quotient(long[] g, long[] divisor) {
    long[] work = g.clone();
    reduce(work, work.length, divisor);
    return Arrays.copyOfRange(work, divisor.length - 1, work.length);
  }

  /** Returns the monic gcd, for g ≠ 0. Remainders are scaled, so only the last is inverted. */
  private long[] gcd(long[] g, long[] h) {
    long[] a = g.clone();
    long[] b = h.clone();
    int lengthA = a.length;
    for (int lengthB = trimmed(b, b.length); lengthB > 0; ) {
      for (; lengthA >= lengthB; lengthA = trimmed(a, lengthA - 1)) {
        scale(a, lengthA - 1, b[lengthB - 1]);
        addMultipleInto(a, lengthA - lengthB, b, lengthB - 1, field.negate(a[lengthA - 1]));
      }
      long[] rest = a;
      int length = lengthA;
      a = b;
      lengthA = lengthB;
      b = rest;
      lengthB = length;
    }
    long[] gcd = lengthA == 1 ? new long[] {field.one()} : Arrays.copyOf(a, lengthA);
    makeMonic(gcd);
    return gcd;
  }

  private void makeMonic(long[] g) {
    if (g[g.length - 1] != field.one()) {
      scale(g, g.length, field.inverse(g[g.length - 1]));
    }
  }

  private void scale(long[] g, int count, long factor) {
    for (int i = 0; i < count; i++) {
      g[i] = field.multiply(g[i], factor);
    }
  }

  private static int trimmed(long[] g, int length) {
    int kept = length;
    while (kept > 0 && g[kept - 1] == 0) {
      kept--;
    }
    return kept;
  }
}
