package org.deuring.cmmethod;

import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.deuring.cmmethod.internal.prime.Descent;
import org.deuring.cmmethod.internal.verify.PrimeCheck;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.SizeLimitException;
import org.deuring.montgomery.internal.Threads;
import org.deuring.montgomery.internal.factoring.MillerRabin;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.runtime.internal.Workers;

/**
 * Decides whether a number is prime, with a proof either way. A prime gets a chain of elliptic
 * curves, by the method of Atkin and Morain. The same number always gets the same proof, on any
 * threads.
 *
 * <p>It is immutable and safe to share. An interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class PrimeProver {
  /**
   * The most bits of a prime. A composite may have 16,384, or any number if it has a factor below
   * 1,000.
   */
  public static final int MAX_BITS = 5000;

  private static final int TRIAL_BOUND = 1000;
  private static final long[] TRIAL_PRIMES = PrimeSieve.toArray(2, TRIAL_BOUND);
  private static final PrimeProver STANDARD = new PrimeProver(Workers.CALLER, done -> {});

  private final Workers workers;
  private final DoubleConsumer progress;

  PrimeProver(Workers workers, DoubleConsumer progress) {
    this.workers = workers;
    this.progress = progress;
  }

  /** Returns the prover that works on the calling thread. */
  public static PrimeProver standard() {
    return STANDARD;
  }

  /** Shares the work among the calling thread and up to threads − 1 tasks on the executor. */
  public PrimeProver withExecutor(Executor executor, int threads) {
    return new PrimeProver(Threads.on(executor, threads), progress);
  }

  /** Reports an estimate of the share done, from one thread at a time. */
  public PrimeProver withProgress(DoubleConsumer listener) {
    return new PrimeProver(workers, listener);
  }

  /**
   * Returns the answer with its proof.
   *
   * @throws InvalidInputException for a number below 2
   * @throws SizeLimitException past {@link #MAX_BITS}, unless n is shown to be composite
   */
  public Primality decide(BigInteger n) {
    if (n.compareTo(TWO) < 0) {
      throw new InvalidInputException("a number below 2 is neither prime nor composite");
    }
    if (n.bitLength() <= Long.SIZE && Primes.isPrime(n.longValue())) {
      return new Primality.Prime(n, List.of());
    }
    for (long p : TRIAL_PRIMES) {
      if (Words.remainder(n, p) == 0) {
        return new Primality.HasFactor(n, BigInteger.valueOf(p));
      }
    }
    if (n.bitLength() > PrimeCheck.MAX_BITS) {
      throw pastLimit(n, "has no factor below " + TRIAL_BOUND);
    }
    if (n.bitLength() <= Long.SIZE || !MillerRabin.isStrongProbablePrime(n, TWO)) {
      return withWitness(n);
    }
    if (n.bitLength() > MAX_BITS) {
      if (Primes.isProbablePrime(n)) {
        throw pastLimit(n, "is very probably prime");
      }
      return withWitness(n);
    }
    return new Descent(workers, progress)
        .steps(n)
        .<Primality>map(steps -> new Primality.Prime(n, steps))
        .orElseGet(() -> withWitness(n));
  }

  private static SizeLimitException pastLimit(BigInteger n, String known) {
    return new SizeLimitException(
        "this number of "
            + n.bitLength()
            + " bits "
            + known
            + ", but a proof is past the limit of "
            + MAX_BITS
            + " bits");
  }

  /** Takes an odd composite, for which three bases in four are witnesses. */
  private static Primality withWitness(BigInteger n) {
    BigInteger base = TWO;
    while (MillerRabin.isStrongProbablePrime(n, base)) {
      base = base.add(BigInteger.ONE);
    }
    return new Primality.HasWitness(n, base);
  }
}
