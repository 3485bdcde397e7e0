package org.deuring.montgomery.internal.factor;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.Workers;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.montgomery.internal.sieve.QuadraticSieve;

/** The factorisation of one integer: it chooses the method for each composite that turns up. */
public final class FactorSearch {
  private static final int TRIAL_LIMIT = 1 << 14;
  private static final int MAX_BITS = 1 << 14;

  /** The digits that the sieve takes at effort 1, and those that double its time. */
  private static final int SIEVE_DIGITS = 80;

  private static final int DIGITS_PER_DOUBLING = 3;

  /** The time for elliptic curves: for each unit of effort, or as a share of the sieve's. */
  private static final double ECM_NANOSECONDS = 8e9;

  private static final double ECM_SHARE = 0.08;

  /** Short composites come in batches, in which most have a factor that a few curves find. */
  private static final double SHORT_ECM_SHARE = 0.35;

  private static final int SHORT_BITS = 150;

  private final SortedMap<BigInteger, Integer> primes = new TreeMap<>();
  private final List<BigInteger> left = new ArrayList<>();
  private final double sieveDigits;
  private final double ecmNanoseconds;
  private final Workers workers;
  private final DoubleConsumer progress;

  public FactorSearch(int effort, Workers workers, DoubleConsumer progress) {
    this(
        effort == 0 ? 0 : SIEVE_DIGITS + DIGITS_PER_DOUBLING * Logarithms.log2(effort),
        ECM_NANOSECONDS * effort,
        workers,
        progress);
  }

  /** Takes the longest composite to sieve, and the time for elliptic curves on any longer one. */
  public FactorSearch(
      double sieveDigits, double ecmNanoseconds, Workers workers, DoubleConsumer progress) {
    this.sieveDigits = sieveDigits;
    this.ecmNanoseconds = ecmNanoseconds;
    this.workers = workers;
    this.progress = progress;
  }

  public SortedMap<BigInteger, Integer> primes() {
    return primes;
  }

  /** Takes a positive n, and returns the part that is not factored. */
  public BigInteger run(BigInteger n) {
    split(n.bitLength() < Long.SIZE ? n : divideOutSmallPrimes(n), 1, 0);
    BigInteger cofactor = ONE;
    for (BigInteger part : left) {
      cofactor = cofactor.multiply(divideOutKnown(part, 1));
    }
    return cofactor;
  }

  /** One long division serves four primes. */
  private BigInteger divideOutSmallPrimes(BigInteger n) {
    BigInteger rest = n;
    long[] small = SmallPrimes.ALL;
    for (int from = 0; from < small.length && rest.bitLength() >= Long.SIZE; from += 4) {
      int to = Math.min(from + 4, small.length);
      long product = 1;
      for (int i = from; i < to; i++) {
        product *= small[i];
      }
      long residue = Words.remainder(rest, product);
      for (int i = from; i < to; i++) {
        rest = residue % small[i] == 0 ? divideOut(rest, BigInteger.valueOf(small[i]), 1) : rest;
      }
    }
    return rest;
  }

  private static final class SmallPrimes {
    static final long[] ALL = PrimeSieve.toArray(2, TRIAL_LIMIT);
  }

  /** Divides by repeated squares, so that a high power takes few steps. */
  private BigInteger divideOut(BigInteger n, BigInteger prime, int multiplicity) {
    BigInteger rest = n;
    while (rest.mod(prime).signum() == 0) {
      BigInteger power = prime;
      for (int exponent = 1; rest.mod(power).signum() == 0; exponent *= 2) {
        Interrupts.check();
        rest = rest.divide(power);
        record(prime, exponent * multiplicity);
        power = power.multiply(power);
      }
    }
    return rest;
  }

  private BigInteger divideOutKnown(BigInteger n, int multiplicity) {
    BigInteger rest = n;
    for (BigInteger known : List.copyOf(primes.tailMap(BigInteger.valueOf(TRIAL_LIMIT)).keySet())) {
      rest = divideOut(rest, known, multiplicity);
    }
    return rest;
  }

  private void record(BigInteger prime, int exponent) {
    Integer before = primes.put(prime, exponent);
    if (before != null) {
      primes.put(prime, before + exponent);
    }
  }

  /** The curves before the first have been tried on a multiple of the number. */
  private void split(BigInteger number, int multiplicity, int firstCurve) {
    BigInteger n = number.bitLength() < Long.SIZE ? number : divideOutKnown(number, multiplicity);
    if (n.bitLength() < Long.SIZE) {
      for (long p : WordFactors.of(n.longValue())) {
        record(BigInteger.valueOf(p), multiplicity);
      }
      return;
    }
    if (n.bitLength() > MAX_BITS) {
      left.add(n.pow(multiplicity));
      return;
    }
    if (Primes.isProbablePrime(n)) {
      record(n, multiplicity);
      return;
    }
    for (int k = 2; 14 * k <= n.bitLength(); k = (int) Primes.next(k)) {
      BigInteger root = floorRoot(n, k);
      if (root.pow(k).equals(n)) {
        split(root, multiplicity * k, firstCurve);
        return;
      }
    }
    splitComposite(n, multiplicity, firstCurve);
  }

  private void splitComposite(BigInteger n, int multiplicity, int firstCurve) {
    int digits = (int) Math.min(sieveDigits, QuadraticSieve.MAX_DIGITS);
    boolean sieve = n.compareTo(BigInteger.TEN.pow(digits)) < 0;
    double ecmShare = !sieve ? 1 : n.bitLength() < SHORT_BITS ? SHORT_ECM_SHARE : ECM_SHARE;
    double budget = sieve ? ecmShare * QuadraticSieve.nanoseconds(n.bitLength()) : ecmNanoseconds;
    CurveSearch curves = new CurveSearch(n, firstCurve, budget);
    Optional<BigInteger> divisor = curves.run(workers, done -> progress.accept(done * ecmShare));
    if (divisor.isEmpty() && sieve) {
      divisor =
          Optional.of(
              QuadraticSieve.findDivisor(
                  n, workers, done -> progress.accept(ecmShare + done * (1 - ecmShare))));
    }
    if (divisor.isEmpty()) {
      left.add(n.pow(multiplicity));
      return;
    }
    BigInteger other = n.divide(divisor.get());
    split(other.min(divisor.get()), multiplicity, curves.firstOpen());
    split(other.max(divisor.get()), multiplicity, curves.firstOpen());
  }

  /** Newton's iteration, from just above the root. */
  private static BigInteger floorRoot(BigInteger n, int k) {
    int dropped = Math.max(0, n.bitLength() / k - 40);
    double log = Logarithms.log2(n) / k;
    BigInteger root =
        BigInteger.valueOf((long) (Math.pow(2, log - dropped) * (1 + 1e-9)) + 1).shiftLeft(dropped);
    while (true) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(root.pow(k - 1)))
              .divide(BigInteger.valueOf(k));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
