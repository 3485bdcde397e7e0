package org.deuring.numberfield.internal.parse.value;

import java.math.BigInteger;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.BoundedCache;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;

/** Makes finite fields, and remembers them: each costs a proof of primality or irreducibility. */
public final class FiniteFields {
  private static final int MAX_ORDER_BITS = 1 << 14;
  private static final int REMEMBERED = 64;
  private static final BoundedCache<BigInteger, FiniteField> BY_ORDER =
      new BoundedCache<>(REMEMBERED);
  private static final BoundedCache<Poly, FiniteField> BY_MODULUS = new BoundedCache<>(REMEMBERED);

  /** The order p^degree of a field. */
  public record Order(FiniteField prime, int degree) {}

  private FiniteFields() {}

  public static FiniteField prime(BigInteger p) {
    FiniteField field = BY_ORDER.get(p);
    return field != null && field.degree() == 1 ? field : BY_ORDER.keep(p, FiniteField.prime(p));
  }

  /** Splits a prime power. */
  public static Order split(BigInteger q) {
    FiniteField known = BY_ORDER.get(q);
    if (known != null) {
      return new Order(known.primeField(), known.degree());
    }
    try {
      return new Order(prime(q), 1);
    } catch (InvalidInputException notPrime) {
      if (q.signum() <= 0 || q.bitLength() > MAX_ORDER_BITS) {
        throw notPrime;
      }
      BigInteger base = q;
      int degree = 1;
      for (int k = 2; k <= base.bitLength(); k = (int) Primes.next(k)) {
        for (BigInteger root = floorRoot(base, k);
            root.bitLength() > 1 && root.pow(k).equals(base);
            root = floorRoot(base, k)) {
          base = root;
          degree *= k;
        }
      }
      if (degree == 1) {
        throw notPrime;
      }
      return new Order(prime(base), degree);
    }
  }

  /** Newton's method, which falls to the floor of the root from any start above it. */
  private static BigInteger floorRoot(BigInteger n, int k) {
    int shift = Math.max(0, n.bitLength() / k - 40);
    double bits = Logarithms.log2(n) / k - shift;
    BigInteger root =
        BigInteger.valueOf((long) (Math.pow(2, bits) * (1 + 1e-9)) + 2).shiftLeft(shift);
    while (true) {
      Interrupts.check();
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

  /** Returns the field of an order, with a modulus that is found for it. */
  public static FiniteField of(Order order) {
    BigInteger p = order.prime.characteristic();
    return order.degree == 1
        ? order.prime
        : BY_ORDER.get(p.pow(order.degree), q -> FiniteField.of(p, order.degree));
  }

  public static FiniteField extension(Poly modulus) {
    return BY_MODULUS.get(modulus, FiniteField::extension);
  }
}
