package org.deuring.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.poly.internal.FieldKernel;
import org.deuring.poly.internal.OneWordKernel;
import org.deuring.poly.internal.Raw;
import org.jspecify.annotations.Nullable;

/** A finite field F_q. It is immutable and safe to share, as are its elements and polynomials. */
public final class FiniteField {
  static {
    Raw.install(new RawAccess());
  }

  final FieldKernel kernel;

  private FiniteField(FieldKernel kernel) {
    this.kernel = kernel;
  }

  /**
   * Returns F_p for an unsigned word p.
   *
   * @throws InvalidInputException if p is not prime
   */
  public static FiniteField prime(long p) {
    if (!Primes.isPrime(p)) {
      throw new InvalidInputException(Long.toUnsignedString(p) + " is not prime");
    }
    return new FiniteField(OneWordKernel.of(p));
  }

  public BigInteger characteristic() {
    return kernel.characteristic;
  }

  /** Returns the degree over the prime field. */
  public int degree() {
    return kernel.degree;
  }

  /** Returns q, the number of elements. */
  public BigInteger order() {
    return kernel.order;
  }

  public FieldElement zero() {
    return new FieldElement(this, kernel.allocate(1));
  }

  public FieldElement one() {
    return element(1);
  }

  /** Returns the image of a signed integer. */
  public FieldElement element(long value) {
    long[] words = kernel.allocate(1);
    kernel.setInto(words, 0, value);
    return new FieldElement(this, words);
  }

  /** Returns the image of an integer. */
  public FieldElement element(BigInteger value) {
    long[] words = kernel.allocate(1);
    kernel.setInto(words, 0, value);
    return new FieldElement(this, words);
  }

  /** Returns an element that is uniform up to a bias of 2^−32. */
  public FieldElement random(RandomGenerator random) {
    byte[] bytes = new byte[characteristic().bitLength() / 8 + 5];
    List<BigInteger> coordinates = new ArrayList<>();
    for (int i = 0; i < degree(); i++) {
      random.nextBytes(bytes);
      coordinates.add(new BigInteger(1, bytes));
    }
    long[] words = kernel.allocate(1);
    kernel.setCoordinatesInto(words, 0, coordinates);
    return new FieldElement(this, words);
  }

  /** Returns the ring F_q[x]. */
  public PolyRing polynomials() {
    return new PolyRing(this);
  }

  FieldElement elementAt(long[] words, int i) {
    int width = kernel.width;
    return new FieldElement(this, Arrays.copyOfRange(words, i * width, (i + 1) * width));
  }

  void requireSame(FiniteField other) {
    if (!equals(other)) {
      throw new InvalidInputException("values of " + this + " and " + other + " do not combine");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof FiniteField field && order().equals(field.order()));
  }

  @Override
  public int hashCode() {
    return order().hashCode();
  }

  @Override
  public String toString() {
    return "F_" + order();
  }

  private static final class RawAccess extends Raw {
    @Override
    public FieldKernel kernel(FiniteField field) {
      return field.kernel;
    }

    @Override
    public long[] words(FieldElement element) {
      return element.words;
    }

    @Override
    public long[] words(Poly poly) {
      return poly.words;
    }

    @Override
    public FieldElement element(FiniteField field, long[] words, int i) {
      return field.elementAt(words, i);
    }

    @Override
    public Poly poly(FiniteField field, long[] words) {
      return new Poly(field, words);
    }
  }
}
