package org.deuring.cmmethod.internal.prime;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.deuring.cmmethod.internal.verify.Lucas;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.internal.Cornacchia;
import org.deuring.runtime.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Square roots modulo an odd probable prime n. Those of prime discriminants are kept, so that of
 * any D made of them costs a few products. It throws {@link NotPrime} where n shows itself
 * composite, and is safe to share.
 */
public final class ModularRoots {
  /** Only a square, or a number that is made for it, has no non-residue below this. */
  private static final int MAX_TRIES = 1 << 20;

  final BigInteger n;
  private final int twos;
  private final Map<Integer, Boolean> splitting = new ConcurrentHashMap<>();
  private final Map<Integer, BigInteger> roots = new ConcurrentHashMap<>();

  /** An element of order 2^twos. */
  private volatile @Nullable BigInteger generator;

  public ModularRoots(BigInteger n) {
    this.n = n;
    twos = n.subtract(ONE).getLowestSetBit();
  }

  /** Tells whether every prime discriminant of D is a square. */
  public boolean passesGenus(Discriminant d) {
    for (int i = d.primes().length - 1; i >= 0; i--) {
      if (!splitting.computeIfAbsent(d.primes()[i], prime -> Cornacchia.symbol(prime, n) > 0)) {
        return false;
      }
    }
    return true;
  }

  boolean knows(int primeDiscriminant) {
    return roots.containsKey(primeDiscriminant);
  }

  BigInteger ofPrime(int primeDiscriminant) {
    BigInteger root = roots.get(primeDiscriminant);
    if (root == null) {
      root = of(BigInteger.valueOf(primeDiscriminant));
      roots.put(primeDiscriminant, root);
    }
    return root;
  }

  /** Takes a D that {@link #passesGenus}. */
  public BigInteger of(Discriminant d) {
    BigInteger root = ofPrime(d.primes()[0]);
    for (int i = 1; i < d.primes().length; i++) {
      root = root.multiply(ofPrime(d.primes()[i])).mod(n);
    }
    return root;
  }

  /** Takes a square. */
  public BigInteger of(BigInteger square) {
    Interrupts.check();
    BigInteger x = square.mod(n);
    BigInteger root =
        x.signum() == 0 ? x : twos * twos > Byte.SIZE * n.bitLength() ? byLucas(x) : byTonelli(x);
    if (!root.multiply(root).mod(n).equals(x)) {
      throw new NotPrime(n);
    }
    return root;
  }

  /** {@code TonelliShanks} needs a field, and the JDK's power is twice as fast as that's. */
  private BigInteger byTonelli(BigInteger x) {
    BigInteger half = x.modPow(n.shiftRight(twos + 1), n);
    BigInteger root = half.multiply(x).mod(n);
    BigInteger error = half.multiply(root).mod(n);
    // Throughout root² = x·error, and the order of the error is below that of the unit.
    BigInteger unit = error.equals(ONE) ? ONE : generator();
    for (int level = twos - 2; level >= 0 && !error.equals(ONE); level--) {
      BigInteger square = unit.multiply(unit).mod(n);
      BigInteger sign = error;
      for (int i = 0; i < level; i++) {
        sign = sign.multiply(sign).mod(n);
      }
      if (!sign.equals(ONE)) {
        root = root.multiply(unit).mod(n);
        error = error.multiply(square).mod(n);
      }
      unit = square;
    }
    return root;
  }

  private BigInteger generator() {
    BigInteger known = generator;
    if (known == null) {
      known = firstWithSymbol(-1, k -> k).modPow(n.shiftRight(twos), n);
      generator = known;
    }
    return known;
  }

  /**
   * Müller's method, for n ≡ 1 mod 4: if x·k² − 4 is no square, then V_((n − 1)/4) from x·k² − 2 is
   * k·√x.
   */
  private BigInteger byLucas(BigInteger x) {
    BigInteger k = firstWithSymbol(-1, c -> x.multiply(c.pow(2)).subtract(BigInteger.valueOf(4)));
    if (!k.gcd(n).equals(ONE)) {
      throw new NotPrime(n);
    }
    BigInteger first = x.multiply(k.pow(2)).subtract(BigInteger.TWO).mod(n);
    return Lucas.term(first, n.shiftRight(2), n).multiply(k.modInverse(n)).mod(n);
  }

  /** Returns the least k &gt; 0 at which a function has this symbol. */
  BigInteger firstWithSymbol(int symbol, UnaryOperator<BigInteger> function) {
    for (int k = 1; k < MAX_TRIES; k++) {
      Interrupts.check();
      if (Jacobi.symbol(function.apply(BigInteger.valueOf(k)), n) == symbol) {
        return BigInteger.valueOf(k);
      }
    }
    throw new NotPrime(n);
  }
}
