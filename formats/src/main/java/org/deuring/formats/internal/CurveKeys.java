package org.deuring.formats.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.deuring.cmtest.Curve;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.RationalPolynomial;
import org.jspecify.annotations.Nullable;

/** The keys, or columns, that give a curve over a number field. */
@SuppressWarnings("exports") // Only cli sees this package.
public final class CurveKeys {
  public static final String AINVS = "ainvs";
  public static final String FIELD = "field";
  public static final String J = "j";
  public static final String MINPOLY = "minpoly";

  /** These say how the others were read, where that takes more than copying them. */
  public static final String ABSOLUTE_FIELD = "absoluteField";

  public static final String ABSOLUTE_J = "absoluteJ";
  public static final String MODEL = "model";

  private CurveKeys() {}

  /** Returns the one key that gives the curve. */
  public static String source(boolean ainvs, boolean j, boolean minpoly, boolean field) {
    int given = (ainvs ? 1 : 0) + (j ? 1 : 0) + (minpoly ? 1 : 0);
    if (given != 1) {
      throw new InvalidInputException(
          (given == 0 ? "no curve" : "more than one curve") + ": give one of ainvs, j and minpoly");
    }
    if (minpoly && field) {
      throw new InvalidInputException("minpoly fixes the field as Q(j): leave out field");
    }
    return ainvs ? AINVS : j ? J : MINPOLY;
  }

  public static Curve parse(@Nullable NumberField field, String source, String text) {
    return switch (source) {
      case AINVS -> field == null ? Curve.parse(text) : Curve.parse(field, text);
      case J -> field == null ? Curve.parseJ(text) : Curve.ofJ(field.parseElement(text));
      default -> Curve.ofMinimalPolynomial(RationalPolynomial.parse(text).numerator());
    };
  }

  public static Curve read(JsonNode row) {
    String source =
        source(
            row.hasNonNull(AINVS),
            row.hasNonNull(J),
            row.hasNonNull(MINPOLY),
            row.hasNonNull(FIELD));
    return parse(field(row, FIELD), source, Json.text(row.get(source)));
  }

  private static @Nullable NumberField field(JsonNode row, String key) {
    return row.hasNonNull(key) ? NumberField.parse(Json.text(row.get(key))) : null;
  }

  /** Throws if a row says that it was read as another field or curve than this one. */
  public static void requireSameReading(JsonNode row, Curve curve) {
    NumberField stated = field(row, ABSOLUTE_FIELD);
    if (stated != null && !stated.equals(curve.field())) {
      throw new InvalidInputException(ABSOLUTE_FIELD + " is not the field of the curve");
    }
    for (String key : List.of(MODEL, ABSOLUTE_J)) {
      if (row.hasNonNull(key)) {
        Curve said =
            parse(
                stated == null ? curve.field() : stated,
                key.equals(MODEL) ? AINVS : J,
                Json.text(row.get(key)));
        if (!said.equals(curve)) {
          throw new InvalidInputException(key + " is not what the curve is read as");
        }
      }
    }
  }
}
