package org.deuring.poly;

import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.deuring.poly.internal.kernel.FieldKernel;

/** The ring F_q[x]: it makes polynomials and prepares moduli. Coefficients come constant first. */
public final class PolyRing {
  private final FiniteField field;

  PolyRing(FiniteField field) {
    this.field = field;
  }

  /** Returns the field of the coefficients. */
  public FiniteField field() {
    return field;
  }

  /** Returns the zero polynomial. */
  public Poly zero() {
    return of();
  }

  /** Returns the constant 1. */
  public Poly one() {
    return of(1);
  }

  /** Returns the variable. */
  public Poly x() {
    return of(0, 1);
  }

  /** Returns the polynomial whose only term is this value. */
  public Poly constant(FieldElement value) {
    return of(List.of(value));
  }

  /** Returns the image of a polynomial with signed integer coefficients. */
  public Poly of(long... coefficients) {
    long[] words = field.kernel.allocate(coefficients.length);
    for (int i = 0; i < coefficients.length; i++) {
      field.kernel.setInto(words, i, coefficients[i]);
    }
    return new Poly(field, words);
  }

  /** Returns the polynomial with these coefficients. Trailing zeros are dropped. */
  public Poly of(List<FieldElement> coefficients) {
    FieldKernel kernel = field.kernel;
    long[] words = kernel.allocate(coefficients.size());
    int i = 0;
    for (FieldElement coefficient : coefficients) {
      field.requireSame(coefficient.field());
      kernel.copyInto(words, i++, coefficient.words, 0, 1);
    }
    return new Poly(field, words);
  }

  /** Returns the image of a polynomial with integer coefficients. */
  public Poly ofIntegers(List<BigInteger> coefficients) {
    long[] words = field.kernel.allocate(coefficients.size());
    int i = 0;
    for (BigInteger coefficient : coefficients) {
      field.kernel.setInto(words, i++, coefficient);
    }
    return new Poly(field, words);
  }

  /** Returns a random polynomial of degree below {@code length}. */
  public Poly random(int length, RandomGenerator random) {
    long[] words = field.kernel.allocate(length);
    for (int i = 0; i < length; i++) {
      field.kernel.copyInto(words, i, field.random(random).words, 0, 1);
    }
    return new Poly(field, words);
  }

  /** Does once the precomputation for arithmetic modulo a polynomial of positive degree. */
  public PolyModulus prepare(Poly modulus) {
    field.requireSame(modulus.field());
    return new PolyModulus(modulus);
  }
}
