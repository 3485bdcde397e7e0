package org.deuring.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.montgomery.internal.limbs.Limbs;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.factor.IrreduciblePolynomials;
import org.deuring.poly.internal.field.BinaryKernel;
import org.deuring.poly.internal.field.ExtensionKernel;
import org.deuring.poly.internal.field.LimbKernel;
import org.deuring.poly.internal.field.OneWordKernel;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.deuring.poly.internal.residue.TransformProvider;
import org.jspecify.annotations.Nullable;

/** A finite field F_q. It is immutable and safe to share, as are its elements and polynomials. */
public final class FiniteField {
  static {
    Raw.install(new RawAccess());
  }

  /** The most bits of a characteristic. */
  public static final int MAX_PRIME_BITS = 8192;

  private static final int MAX_DEGREE = 4096;

  final FieldKernel kernel;

  /** The defining polynomial over the prime field, or null for that field itself. */
  private final @Nullable Poly modulus;

  private FiniteField(FieldKernel kernel, @Nullable Poly modulus) {
    this.kernel = kernel;
    this.modulus = modulus;
  }

  /**
   * Returns F_p for an unsigned word p, so −59 is 2^64 − 59: see {@link #primeSigned}.
   *
   * @throws InvalidInputException if p is not prime
   */
  public static FiniteField prime(long p) {
    if (!Primes.isPrime(p)) {
      throw new InvalidInputException(Long.toUnsignedString(p) + " is not prime");
    }
    return new FiniteField(p == 2 ? BinaryKernel.prime() : OneWordKernel.of(p), null);
  }

  /**
   * Returns F_p, for p of up to 8192 bits. Above 2^64, p is tested by {@link
   * Primes#isProbablePrime}, which a composite passes with probability below 2^−100.
   *
   * @throws InvalidInputException if p is not prime
   */
  public static FiniteField prime(BigInteger p) {
    if (p.bitLength() > MAX_PRIME_BITS) {
      throw new SizeLimitException("the prime is past the limit of " + MAX_PRIME_BITS + " bits");
    }
    if (p.signum() >= 0 && p.bitLength() <= Long.SIZE) {
      return prime(p.longValue());
    }
    if (p.signum() < 0 || !Primes.isProbablePrime(p)) {
      throw new InvalidInputException(p + " is not prime");
    }
    return new FiniteField(new LimbKernel(p, TransformProvider.preferred()), null);
  }

  /**
   * Returns F_p for a signed p, so a negative one is refused.
   *
   * @throws InvalidInputException if p is not prime
   */
  public static FiniteField primeSigned(long p) {
    return prime(BigInteger.valueOf(p));
  }

  /**
   * Returns F_p[a]/(modulus), for a polynomial over a prime field.
   *
   * @throws InvalidInputException if the modulus is not irreducible
   */
  public static FiniteField extension(Poly modulus) {
    FiniteField base = modulus.field();
    if (base.modulus != null) {
      throw new InvalidInputException("the modulus must lie over a prime field");
    }
    requireDegree(modulus.degree());
    if (!modulus.isIrreducible()) {
      throw new InvalidInputException("the modulus is reducible over " + base);
    }
    return withModulus(modulus.monic());
  }

  private static FiniteField withModulus(Poly monic) {
    FieldKernel base = monic.field().kernel;
    if (monic.degree() == 1) {
      return new FiniteField(base, monic);
    }
    return new FiniteField(
        base.hasTwoElements()
            ? new BinaryKernel(monic.words, monic.degree())
            : new ExtensionKernel(monic),
        monic);
  }

  /**
   * Returns F_{p^degree}, with a modulus that is found for it, and is the same on every call.
   *
   * @throws InvalidInputException if p is not prime, or the field has over 2^17 bits
   */
  public static FiniteField of(BigInteger p, int degree) {
    requireDegree(degree);
    if (degree == 1) {
      return prime(p);
    }
    IrreduciblePolynomials.requireReach(p, degree);
    return withModulus(IrreduciblePolynomials.of(prime(p), degree));
  }

  private static void requireDegree(int degree) {
    if (degree < 1 || degree > MAX_DEGREE) {
      String range = "the degree of the modulus must lie between 1 and the limit of " + MAX_DEGREE;
      throw degree > 0 ? new SizeLimitException(range) : new InvalidInputException(range);
    }
  }

  /** Returns F_p, which is this field itself unless it was made from a modulus. */
  public FiniteField primeField() {
    return modulus == null ? this : modulus.field();
  }

  /** Returns the monic defining polynomial over the prime field. That of F_p itself is x. */
  public Poly modulus() {
    return modulus == null ? polynomials().x() : modulus;
  }

  /** Returns the root of the modulus. */
  public FieldElement generator() {
    return element(primeField().polynomials().x());
  }

  /** Returns the value at the generator of a polynomial over the prime field. */
  public FieldElement element(Poly polynomial) {
    return new FieldElement(
        this, kernel.fromPrimeField(polynomial.remainder(modulus()).padded(degree())));
  }

  /** Returns p. */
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

  /** Returns 0. */
  public FieldElement zero() {
    return new FieldElement(this, kernel.allocate(1));
  }

  /** Returns 1. */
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
    return this == other
        || (other instanceof FiniteField field
            && order().equals(field.order())
            && Objects.equals(modulus, field.modulus));
  }

  @Override
  public int hashCode() {
    return order().hashCode();
  }

  @Override
  public String toString() {
    return "F_" + characteristic() + (modulus == null ? "" : "[a]/(" + modulus.toString("a") + ")");
  }

  private static final class RawAccess extends Raw {
    @Override
    public FiniteField assumedPrime(BigInteger n) {
      return new FiniteField(
          new LimbKernel(Limbs.amongMany(n), TransformProvider.preferred()), null);
    }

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

    @Override
    public long[] padded(Poly poly, int count) {
      return poly.padded(count);
    }

    @Override
    public void requireSame(FiniteField field, FiniteField other) {
      field.requireSame(other);
    }
  }
}
