package org.deuring.cmtest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.notation.internal.script.Numbers;
import org.deuring.notation.internal.script.Script;
import org.deuring.notation.internal.script.Setting;
import org.deuring.notation.internal.value.Field;
import org.deuring.notation.internal.value.FiniteScope;
import org.deuring.numberfield.internal.parse.NumberText;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.EllipticCurve;
import org.jspecify.annotations.Nullable;

/**
 * Reads curves over a finite field, in the notation of {@link Curve#parse(String)}. Over F_{2^m} a
 * hexadecimal number is a bit pattern. It is immutable and safe to share.
 */
public final class FiniteCurveParser {
  private static final FiniteCurveParser WITHOUT_FIELD = new FiniteCurveParser(null, List.of());

  private final @Nullable FiniteScope scope;

  private final List<String> doubts;

  private FiniteCurveParser(@Nullable FiniteScope scope, List<String> doubts) {
    this.scope = scope;
    this.doubts = doubts;
  }

  /** Returns a parser for text that names its field, as {@code ellinit([3,8], 211)} does. */
  public static FiniteCurveParser withoutField() {
    return WITHOUT_FIELD;
  }

  /**
   * Returns a parser for the field of a prime or a prime power, such as {@code 2^255-19}. A curve
   * can name the generator only once there is a modulus.
   */
  public static FiniteCurveParser ofOrder(String order) {
    return new FiniteCurveParser(NumberText.finiteField(order), List.of());
  }

  /**
   * Returns a parser for the field of an irreducible polynomial over this one's prime field.
   *
   * @throws InvalidInputException if this has no field, or one of another degree above 1
   */
  public FiniteCurveParser withModulus(String modulus) {
    if (scope == null) {
      throw new InvalidInputException("a modulus needs p");
    }
    List<String> warnings = new ArrayList<>();
    FiniteScope field = NumberText.withModulus(scope, modulus, warnings::add);
    return new FiniteCurveParser(field, warnings);
  }

  /** Reads a curve. A field that its text names must be this parser's, if that has one. */
  public Reading parse(String text) {
    Set<String> warnings = new LinkedHashSet<>(doubts);
    Numbers<FieldElement> numbers = NumberText.finiteCoefficients(scope, text, warnings::add);
    return new Reading(numbers.field(), EllipticCurve.of(numbers.values()), List.copyOf(warnings));
  }

  /** A curve, and how its text was understood. */
  public static final class Reading {
    private final Field<FieldElement> field;
    private final List<String> warnings;
    private final EllipticCurve curve;

    private Reading(Field<FieldElement> field, EllipticCurve curve, List<String> warnings) {
      this.field = field;
      this.curve = curve;
      this.warnings = warnings;
    }

    /** Returns a Weierstrass model that is isomorphic over the field to what was written. */
    public EllipticCurve curve() {
      return curve;
    }

    /** Returns the field as text, such as {@code GF(2^5, modulus=a^5 + a^2 + 1)}. */
    public String field() {
      return field.toString();
    }

    /** Returns [a1, a2, a3, a4, a6] as text that is read back over {@link #field}. */
    public String model() {
      return curve.coefficients().stream()
          .map(this::text)
          .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Returns an element of the curve's field in the notation of {@link #model}. */
    public String text(FieldElement element) {
      return field.show(element, field.generatorName());
    }

    /** Reads an element of the curve's field, as a coefficient would be read. */
    public FieldElement element(String element) {
      Setting setting = new Setting(NumberText.host(), field, true, NumberText.QUIET);
      return (FieldElement) Script.number(setting, element).values().get(0);
    }

    /** Returns what has only one reading, yet may not be what was meant. */
    public List<String> warnings() {
      return warnings;
    }
  }
}
