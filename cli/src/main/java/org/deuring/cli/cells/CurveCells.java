package org.deuring.cli.cells;

import static org.deuring.formats.internal.CurveKeys.AINVS;
import static org.deuring.formats.internal.CurveKeys.FIELD;
import static org.deuring.formats.internal.CurveKeys.J;
import static org.deuring.formats.internal.CurveKeys.MINPOLY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Curve;
import org.deuring.formats.internal.CurveKeys;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.internal.parse.NumberText;
import picocli.CommandLine.Model.CommandSpec;

/** The options and columns that give a curve over a number field. */
public final class CurveCells {
  private static final List<String> COLUMNS = List.of(AINVS, FIELD, J, MINPOLY);

  private final Fields fields = new Fields();

  public CurveCells() {}

  public static List<String> columnsWith(String... more) {
    List<String> columns = new ArrayList<>(COLUMNS);
    columns.addAll(List.of(more));
    return List.copyOf(columns);
  }

  /** Spells out a curve in short form that the program has found. */
  public static GivenCurve found(Curve curve) {
    Row row =
        Row.of(
            Map.of(
                FIELD,
                curve.field().toString(),
                AINVS,
                curve.coefficients().subList(3, 5).toString()));
    return new GivenCurve(row, AINVS, curve, new GivenField(curve.field(), true, List.of()), null);
  }

  public static void requireAbsent(Row row) {
    for (String column : COLUMNS) {
      if (row.get(column) != null) {
        throw new InvalidInputException(
            "minpoly-a and minpoly-b give the curve and its field: leave out " + column);
      }
    }
  }

  public static void addOptions(CommandSpec spec) {
    Options.addArgument(
        spec, "--ainvs", "AINVS", "[a1,a2,a3,a4,a6], [A,B], an equation, or code for a curve.");
    Fields.addOption(spec);
    spec.addOption(Options.value("--j", "J", "A j-invariant in the field."));
    spec.addOption(Options.value("--minpoly", "POLY", "The minimal polynomial of j, over Q(j)."));
  }

  public GivenCurve read(Row row) {
    String source =
        CurveKeys.source(
            row.get(AINVS) != null,
            row.get(J) != null,
            row.get(MINPOLY) != null,
            row.get(FIELD) != null);
    GivenField field = fields.read(row);
    try {
      if (source.equals(MINPOLY)) {
        IntegerPolynomial minpoly =
            NumberText.polynomial(row.require(source), row::warn).primitivePart();
        return new GivenCurve(row, source, Curve.ofMinimalPolynomial(minpoly), null, minpoly);
      }
      NumberField known = field == null ? null : field.field();
      Curve curve =
          source.equals(AINVS)
              ? Curve.of(NumberText.coefficients(known, row.require(source), row::warn))
              : CurveKeys.parse(known, source, row.require(source));
      requireClaimedJ(row, curve);
      return new GivenCurve(
          row, source, curve, field == null ? GivenField.implied(curve.field()) : field, null);
    } catch (InvalidInputException e) {
      throw Row.inColumn(source, e);
    }
  }

  /** Coordinates in the wrong power basis would be another curve, without any other sign. */
  private static void requireClaimedJ(Row row, Curve curve) {
    String claimed = row.claimedJ();
    if (claimed != null && !curve.field().parseElement(claimed).equals(curve.jInvariant())) {
      throw new InvalidInputException(
          "over this field the curve has not the j-invariant that its line gives:"
              + " the field needs the very polynomial that the LMFDB has for it");
    }
  }

  public static Map<String, String> cells(Row row) {
    return COLUMNS.stream()
        .filter(column -> row.get(column) != null)
        .collect(Collectors.toMap(column -> column, row::require));
  }
}
