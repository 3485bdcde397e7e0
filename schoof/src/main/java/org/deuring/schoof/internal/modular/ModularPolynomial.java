package org.deuring.schoof.internal.modular;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FiniteField;
import org.deuring.poly.internal.Raw;
import org.deuring.poly.internal.kernel.DigitTable;
import org.jspecify.annotations.Nullable;

/**
 * Müller's canonical modular polynomial Φ(X, J) of a prime level ℓ: the relation between j(τ) and X
 * = ℓ^s·(η(ℓτ)/η(τ))^(2s). It has degree ℓ + 1 in X, and only v = s(ℓ − 1)/12 in J. Its roots in X
 * stand for the ℓ + 1 subgroups of order ℓ.
 *
 * <p>It is stored as {@link StoredIntegers} under the key ℓ: for k from 0 to ℓ + 1 and m from 0 to
 * ⌊kv/ℓ⌋, the coefficient of X^(ℓ+1−k)·J^m.
 */
public final class ModularPolynomial {
  private static final int MAGIC = 0x444D_4F44;

  private final int level;
  private final DigitTable coefficients;
  private volatile @Nullable ReducedModularPolynomial latest;

  private ModularPolynomial(int level, DigitTable coefficients) {
    this.level = level;
    this.coefficients = coefficients;
  }

  /** Returns s, the least exponent that makes X a modular function. */
  public static int exponent(int level) {
    return (int) (12 / Words.gcd(12, level - 1L));
  }

  public static int degreeInJ(int level) {
    return exponent(level) * (level - 1) / 12;
  }

  /** Returns the number of coefficients that go with X^(ℓ+1−k). */
  static int rowLength(int level, int k) {
    return k * degreeInJ(level) / level + 1;
  }

  /** Curves that share their field, as in a search, share the result. */
  public ReducedModularPolynomial over(FiniteField field) {
    ReducedModularPolynomial reduced = latest;
    if (reduced == null || !reduced.field.equals(field)) {
      reduced =
          new ReducedModularPolynomial(
              level, field, Raw.access().kernel(field).images(coefficients));
      latest = reduced;
    }
    return reduced;
  }

  static byte[] encode(int level, List<BigInteger> coefficients) {
    return StoredIntegers.encode(MAGIC, level, coefficients);
  }

  /** Returns nothing if the bytes are damaged, or are not this level in this format. */
  static Optional<ModularPolynomial> decode(int level, byte[] bytes) {
    return StoredIntegers.decode(MAGIC, level, size(level), bytes)
        .map(table -> new ModularPolynomial(level, table));
  }

  /** Returns the number of coefficients. */
  static int size(int level) {
    int count = 0;
    for (int k = 0; k <= level + 1; k++) {
      count += rowLength(level, k);
    }
    return count;
  }
}
