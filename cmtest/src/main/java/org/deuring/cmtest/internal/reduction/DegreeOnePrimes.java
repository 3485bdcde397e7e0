package org.deuring.cmtest.internal.reduction;

import java.util.Arrays;
import java.util.List;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.BoundedCache;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;

/**
 * The endless sequence of a field's degree-one primes, by rising p, with the least root for each p.
 * It is found on demand, and shared by the curves over that field.
 */
public final class DegreeOnePrimes {
  /** Smaller primes are too often bad or supersingular; larger ones need larger trace tables. */
  private static final long FIRST_PRIME_ABOVE = 100;

  private static final int MAX_CACHED_FIELDS = 4096;
  private static final int MAX_CACHED_DEGREE = 64;
  private static final int MAX_CACHED_HEIGHT_BITS = 256;
  private static final BoundedCache<NumberField, DegreeOnePrimes> CACHE =
      new BoundedCache<>(MAX_CACHED_FIELDS);

  private final IntegerPolynomial polynomial;
  private final long above;
  private volatile DegreeOnePrime[] found = {};

  /** Takes a primitive polynomial of positive degree. */
  DegreeOnePrimes(IntegerPolynomial polynomial) {
    this(polynomial, FIRST_PRIME_ABOVE);
  }

  public DegreeOnePrimes(IntegerPolynomial polynomial, long above) {
    this.polynomial = polynomial;
    this.above = above;
  }

  static DegreeOnePrimes of(NumberField field) {
    DegreeOnePrimes primes = CACHE.get(field);
    if (primes == null) {
      primes = new DegreeOnePrimes(field.polynomial());
      if (field.degree() <= MAX_CACHED_DEGREE
          && field.polynomial().heightBits() <= MAX_CACHED_HEIGHT_BITS) {
        primes = CACHE.keep(field, primes);
      }
    }
    return primes;
  }

  public DegreeOnePrime get(int index) {
    DegreeOnePrime[] known = found;
    return index < known.length ? known[index] : findThrough(index);
  }

  private synchronized DegreeOnePrime findThrough(int index) {
    DegreeOnePrime[] primes = found;
    long p = primes.length == 0 ? above : primes[primes.length - 1].p;
    while (primes.length <= index) {
      Interrupts.check();
      p = Primes.next(p);
      if (p >= DegreeOnePrime.LIMIT) {
        throw new IllegalStateException("no more primes of degree one below 2^29");
      }
      List<FieldElement> roots = polynomial.over(FiniteField.prime(p)).roots();
      if (!roots.isEmpty()) {
        primes = Arrays.copyOf(primes, primes.length + 1);
        primes[primes.length - 1] = new DegreeOnePrime(p, roots.get(0).toBigInteger().longValue());
      }
    }
    found = primes;
    return primes[index];
  }
}
