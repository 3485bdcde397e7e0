package org.deuring.poly.internal;

import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.Objects;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.internal.kernel.FieldKernel;
import org.jspecify.annotations.Nullable;

/**
 * Opens the public values' words to sibling modules, without putting them in the API. Arrays are
 * shared, not copied: nobody may change one that a value holds.
 */
public abstract class Raw {
  private static volatile @Nullable Raw installed;

  /** Called once, by {@link FiniteField}. */
  public static void install(Raw access) {
    installed = access;
  }

  public static Raw access() {
    if (installed == null) {
      try {
        MethodHandles.lookup().ensureInitialized(FiniteField.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("FiniteField is public", e);
      }
    }
    return Objects.requireNonNull(installed);
  }

  /**
   * Returns Z/n as a field, untested, for an n above 2^64. Results prove nothing if n is composite.
   */
  public abstract FiniteField assumedPrime(BigInteger n);

  public abstract FieldKernel kernel(FiniteField field);

  public abstract long[] words(FieldElement element);

  public abstract long[] words(Poly poly);

  /** Returns a copy of entry i of a vector. */
  public abstract FieldElement element(FiniteField field, long[] words, int i);

  /** Takes over the array. */
  public abstract Poly poly(FiniteField field, long[] words);

  /** Returns a new array of exactly this many coefficients. */
  public abstract long[] padded(Poly poly, int count);

  /** Throws the public error for values of different fields. */
  public abstract void requireSame(FiniteField field, FiniteField other);
}
