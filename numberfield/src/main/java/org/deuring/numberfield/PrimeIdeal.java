package org.deuring.numberfield;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.internal.order.LocalPrime;
import org.deuring.numberfield.internal.order.MonicModel;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.jspecify.annotations.Nullable;

/** A non-zero prime ideal of the ring of integers of a number field. It is immutable. */
public final class PrimeIdeal {
  private final MonicModel model;
  private final LocalPrime local;
  private volatile @Nullable FiniteField residueField;

  PrimeIdeal(MonicModel model, LocalPrime local) {
    this.model = model;
    this.local = local;
  }

  /** Returns the field whose ideal this is. */
  public NumberField field() {
    return model.field();
  }

  /** Returns the prime number below. */
  public BigInteger p() {
    return local.p();
  }

  /** Returns e. */
  public int ramificationIndex() {
    return local.ramification();
  }

  /** Returns f. */
  public int residueDegree() {
    return local.residueModulus().degree();
  }

  /** Returns p^f, the size of the residue field. */
  public BigInteger norm() {
    return p().pow(residueDegree());
  }

  /** Returns p and one more algebraic integer, which together generate the ideal. */
  public List<NumberFieldElement> generators() {
    return List.of(field().element(p()), model.toField(local.generator()));
  }

  /**
   * Returns the exponent of this ideal in that of an element.
   *
   * @throws InvalidInputException for zero
   */
  public int valuation(NumberFieldElement element) {
    field().requireSame(element.field());
    if (element.isZero()) {
      throw new InvalidInputException("the valuation of 0 is infinite");
    }
    return local.valuation(model.fromField(element));
  }

  /** Returns F_{p^f}, which is the prime field itself if f = 1. */
  public FiniteField residueField() {
    FiniteField known = residueField;
    if (known == null) {
      known =
          residueDegree() == 1
              ? local.residueModulus().field()
              : FiniteField.extension(local.residueModulus());
      residueField = known;
    }
    return known;
  }

  /**
   * Returns the image of an element in the residue field, or nothing if it has a pole here. Its
   * denominator may be divisible by p.
   */
  public Optional<FieldElement> residue(NumberFieldElement element) {
    field().requireSame(element.field());
    return local.residue(model.fromField(element), residueField());
  }

  /** Decomposition is deterministic, so equal ideals have equal generators. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrimeIdeal that && generators().equals(that.generators());
  }

  @Override
  public int hashCode() {
    return generators().hashCode();
  }

  /** Returns the generators, as in {@code (2, (a + 1)/2)}. */
  @Override
  public String toString() {
    NumberFieldElement second = generators().get(1);
    return "(" + p() + (second.equals(field().element(p())) ? "" : ", " + second) + ")";
  }
}
