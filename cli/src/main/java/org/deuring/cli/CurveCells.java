package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Curve;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.RationalPolynomial;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options and columns that give a curve over a number field. */
final class CurveCells {
  private static final String AINVS = "ainvs";
  private static final String FIELD = Fields.COLUMN;
  private static final String J = "j";
  private static final String MINPOLY = "minpoly";
  static final List<String> COLUMNS = List.of(AINVS, FIELD, J, MINPOLY);

  private static final class Keys {
    static final SerializedString[] IN_ORDER = {
      new SerializedString(FIELD),
      new SerializedString(AINVS),
      new SerializedString(J),
      new SerializedString(MINPOLY)
    };

    private Keys() {}
  }

  private final Fields fields = new Fields();

  static List<String> columnsWith(String... more) {
    List<String> columns = new ArrayList<>(COLUMNS);
    columns.addAll(List.of(more));
    return List.copyOf(columns);
  }

  /** Spells out a curve in short form that the program has found. */
  static Row rowOf(Curve curve) {
    return Row.of(
        Map.of(
            FIELD, curve.field().toString(), AINVS, curve.coefficients().subList(3, 5).toString()));
  }

  static void requireAbsent(Row row) {
    for (String column : COLUMNS) {
      if (row.get(column) != null) {
        throw new InvalidInputException(
            "minpoly-a and minpoly-b give the curve and its field: leave out " + column);
      }
    }
  }

  static void addCoefficientOptions(CommandSpec spec) {
    spec.addPositional(Options.argument("AINVS", "[a1,a2,a3,a4,a6], [A,B], or an equation."));
    spec.addOption(Options.value("--ainvs", "AINVS", "The same, as an option."));
  }

  static void addOptions(CommandSpec spec) {
    addCoefficientOptions(spec);
    Fields.addOption(spec);
    spec.addOption(Options.value("--j", "J", "A j-invariant in the field."));
    spec.addOption(Options.value("--minpoly", "POLY", "The minimal polynomial of j, over Q(j)."));
  }

  Curve read(Row row) {
    String ainvs = row.get(AINVS);
    String j = row.get(J);
    String minpoly = row.get(MINPOLY);
    String fieldText = row.get(FIELD);
    int given = (ainvs == null ? 0 : 1) + (j == null ? 0 : 1) + (minpoly == null ? 0 : 1);
    if (given != 1) {
      throw new InvalidInputException(
          (given == 0 ? "no curve" : "more than one curve") + ": give one of ainvs, j and minpoly");
    }
    if (minpoly != null && fieldText != null) {
      throw new InvalidInputException("minpoly fixes the field as Q(j): leave out field");
    }
    NumberField field = fields.read(row);
    String column = sourceColumn(row);
    try {
      return parse(field, column, row.require(column));
    } catch (InvalidInputException e) {
      throw Row.inColumn(column, e);
    }
  }

  /** Returns the column that gives the curve of a row that has been read. */
  static String sourceColumn(Row row) {
    return row.get(AINVS) != null ? AINVS : row.get(J) != null ? J : MINPOLY;
  }

  private static Curve parse(@Nullable NumberField field, String column, String text) {
    return switch (column) {
      case AINVS -> field == null ? Curve.parse(text) : Curve.parse(field, text);
      case J -> field == null ? Curve.parseJ(text) : Curve.ofJ(field.parseElement(text));
      default -> Curve.ofMinimalPolynomial(RationalPolynomial.parse(text).numerator());
    };
  }

  static Map<String, String> cells(Row row) {
    return COLUMNS.stream()
        .filter(column -> row.get(column) != null)
        .collect(Collectors.toMap(column -> column, row::require));
  }

  /** Returns the curve as it was given, in one line. */
  static String title(Row row) {
    String column = sourceColumn(row);
    String curve =
        (column.equals(AINVS) ? "" : column.equals(J) ? "j = " : "j a root of ")
            + row.require(column);
    return row.get(FIELD) == null ? curve : curve + " over " + row.get(FIELD);
  }

  /** Repeats the curve as it was given, so that the output is valid input. */
  static void write(JsonGenerator json, Row row) throws IOException {
    for (SerializedString key : Keys.IN_ORDER) {
      String text = row.get(key.getValue());
      if (text != null) {
        json.writeFieldName(key);
        json.writeString(text);
      }
    }
  }
}
