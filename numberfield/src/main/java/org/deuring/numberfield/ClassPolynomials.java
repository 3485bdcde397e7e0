package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.Threads;
import org.deuring.numberfield.internal.classpoly.ReducedForms;
import org.deuring.numberfield.internal.classpoly.WeberInvariant;
import org.deuring.numberfield.internal.classpoly.hilbert.ClassPolynomialJob;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.BoundedCache;
import org.deuring.runtime.internal.Workers;

/**
 * Hilbert class polynomials H_D: the minimal polynomials of the j-invariants with CM by the order
 * of discriminant D, maximal or not. Every result is proven.
 */
public final class ClassPolynomials {
  private static final ClassPolynomials STANDARD = new ClassPolynomials(Workers.CALLER, done -> {});

  /** Curves of low degree with CM come in long runs, and share a few short class polynomials. */
  private static final int KEPT_UP_TO = 500;

  private static final BoundedCache<Long, IntegerPolynomial> KEPT = new BoundedCache<>(KEPT_UP_TO);

  private final Workers workers;
  private final DoubleConsumer progress;

  private ClassPolynomials(Workers workers, DoubleConsumer progress) {
    this.workers = workers;
    this.progress = progress;
  }

  /** Returns the settings of the static methods: the calling thread, and no listener. */
  public static ClassPolynomials standard() {
    return STANDARD;
  }

  /** Works on the calling thread and on up to threads − 1 others. No result depends on that. */
  public ClassPolynomials withExecutor(Executor executor, int threads) {
    return new ClassPolynomials(Threads.on(executor, threads), progress);
  }

  /** Reports the share of a long job that is done, from 0 to 1, on any of its threads. */
  public ClassPolynomials withProgress(DoubleConsumer listener) {
    return new ClassPolynomials(workers, listener);
  }

  /** Returns {@link #overIntegers H_D}, with the standard settings. */
  public static IntegerPolynomial hilbert(long discriminant) {
    return STANDARD.overIntegers(discriminant);
  }

  /** Returns {@link #modulo H_D modulo a number}, with the standard settings. */
  public static IntegerPolynomial hilbert(long discriminant, BigInteger modulus) {
    return STANDARD.modulo(discriminant, modulus);
  }

  /**
   * Returns H_D.
   *
   * @throws InvalidInputException if D is no negative discriminant, or H_D is past the limit of
   *     2^30 bits in all, or the heap is too small for it
   */
  public IntegerPolynomial overIntegers(long discriminant) {
    QuadraticForm.requireDiscriminant(discriminant);
    if (discriminant == -3) {
      return IntegerPolynomial.of(0, 1);
    }
    return discriminant < -KEPT_UP_TO
        ? job(discriminant).overIntegers()
        : KEPT.get(discriminant, d -> job(d).overIntegers());
  }

  /**
   * Returns H_D with coefficients in [0, modulus). An odd modulus spares computing it over Z, and
   * memory then follows the size of the result.
   *
   * @throws InvalidInputException if D is no negative discriminant, or the modulus is below 2, or
   *     the work is estimated at more than three hours on one thread, or the heap is too small for
   *     it
   */
  public IntegerPolynomial modulo(long discriminant, BigInteger modulus) {
    if (modulus.compareTo(BigInteger.TWO) < 0) {
      throw new InvalidInputException("the modulus must be at least 2, not " + modulus);
    }
    QuadraticForm.requireDiscriminant(discriminant);
    return discriminant == -3 || !modulus.testBit(0)
        ? overIntegers(discriminant).mod(modulus)
        : job(discriminant).modulo(modulus);
  }

  /**
   * Returns a root in [0, p) of H_D modulo a prime p that splits completely: 4p = t² − v²·D, and p
   * does not divide D. It is the j-invariant of a curve over F_p with CM by that order. This is
   * faster than finding H_D modulo p, and the same D and p give the same root.
   *
   * @throws InvalidInputException if p is no such prime, and in the cases of {@link #modulo}
   */
  public BigInteger root(long discriminant, BigInteger p) {
    QuadraticForm.requireDiscriminant(discriminant);
    FiniteField field = FiniteField.prime(p);
    if (!splitsCompletely(discriminant, field)) {
      throw new InvalidInputException(
          p + " is no prime with 4p = t^2 - v^2*D that is prime to D = " + discriminant);
    }
    if (discriminant == -3 || p.equals(BigInteger.TWO)) {
      return overIntegers(discriminant).coefficient(0).negate().mod(p); // The class number is 1.
    }
    return job(discriminant).root(field);
  }

  private ClassPolynomialJob job(long discriminant) {
    return new ClassPolynomialJob(discriminant, workers, progress);
  }

  /** Tells whether p is the norm of a principal ideal that is prime to D. */
  private static boolean splitsCompletely(long discriminant, FiniteField field) {
    BigInteger p = field.characteristic();
    FieldElement root = field.element(discriminant).squareRoot().orElse(field.zero());
    if (root.isZero() || p.equals(BigInteger.TWO)) {
      return discriminant == -7 && p.equals(BigInteger.TWO);
    }
    BigInteger b = root.toBigInteger();
    b = b.testBit(0) == (discriminant % 2 != 0) ? b : b.subtract(p);
    return QuadraticForm.reduce(p, b, discriminant).a() == 1;
  }

  /**
   * Returns the only D for which this polynomial can be H_D, or nothing if it is certainly no class
   * polynomial. Only its degree and its top two coefficients are read.
   */
  public static OptionalLong candidateDiscriminant(IntegerPolynomial polynomial) {
    int degree = polynomial.degree();
    if (degree < 1 || !polynomial.leadingCoefficient().equals(BigInteger.ONE)) {
      return OptionalLong.empty();
    }
    BigInteger trace = polynomial.coefficient(degree - 1).negate();
    if (degree == 1 && (trace.signum() == 0 || trace.equals(BigInteger.valueOf(1728)))) {
      return OptionalLong.of(trace.signum() == 0 ? -3 : -4);
    }
    // One root is ±exp(π√|D|) + 744 + o(1), and the others are below the square root of that, plus
    // 2079. Beyond the range that the tests cover, they shift this estimate by less than 10^−25.
    double root =
        Logarithms.log2(trace.subtract(BigInteger.valueOf(744))) / WeberInvariant.BITS_PER_ROOT;
    long d = -Math.round(Math.max(root, 0) * root);
    if (d > -7 || (d & 3) > 1) {
      return OptionalLong.empty();
    }
    return ReducedForms.count(d, degree) == degree ? OptionalLong.of(d) : OptionalLong.empty();
  }
}
