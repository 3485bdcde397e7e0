package org.deuring.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Which cell of a row belongs to which column, found by the names in a header. */
public final class Header {
  /** Other names of the columns, as the LMFDB and people have them. Earlier ones are preferred. */
  private static final Map<String, List<String>> SYNONYMS =
      Map.of(
          "label", List.of("lmfdb-label", "short-label", "curve-label", "name"),
          "field",
              List.of(
                  "field-coeffs",
                  "defining-polynomial",
                  "base-field-defining-polynomial",
                  "field-label",
                  "base-field"),
          "ainvs",
              List.of(
                  "weierstrass-coefficients",
                  "a-invariants",
                  "weierstrass-equation",
                  "equation",
                  "curve"),
          "j", List.of("j-invariant", "jinv"));

  private static final List<String> CURVE_COLUMNS = List.of("ainvs", "j", "minpoly", "minpoly-a");

  private final int[] columnOfCell;
  private final @Nullable CoefficientCells coefficients;

  /** The cell of the j-invariant or −1, and its heading, which tells if it is the LMFDB's. */
  private final int jCell;

  private final String jHeading;

  public Header(List<String> headings, Columns columns) {
    List<String> names = new ArrayList<>();
    for (String heading : headings) {
      names.add(normalised(heading));
    }
    columnOfCell = new int[names.size()];
    Arrays.fill(columnOfCell, Columns.UNKNOWN);
    boolean takesCurve = columns.indexOf("ainvs") != Columns.UNKNOWN;
    CoefficientCells general =
        takesCurve && !names.contains("ainvs") ? CoefficientCells.general(names) : null;
    boolean hasModel = general != null;
    boolean hasCurve = hasModel;
    int j = -1;
    for (String column : columns.names()) {
      int cell = names.indexOf(column);
      if (cell != names.lastIndexOf(column)) {
        throw new InvalidInputException("the column " + column + " appears twice");
      }
      // Downloads list j beside the model, which is then no second curve.
      boolean redundant = hasModel && (column.equals("j") || column.equals("ainvs"));
      for (String synonym : SYNONYMS.getOrDefault(column, List.of())) {
        cell = cell >= 0 || redundant ? cell : names.indexOf(synonym);
      }
      if (cell >= 0) {
        columnOfCell[cell] = columns.indexOf(column);
        hasModel |= column.equals("ainvs");
        hasCurve |= CURVE_COLUMNS.contains(column);
        j = column.equals("j") ? cell : j;
      }
    }
    coefficients = hasCurve || !takesCurve ? general : CoefficientCells.twoParameters(names);
    jCell = j;
    jHeading = j < 0 ? "j" : names.get(j);
  }

  /** The LMFDB wraps each name in a link: {@code =HYPERLINK("address", "name")}. */
  private static String normalised(String heading) {
    String name = heading.replace('\u00A0', ' ').strip();
    if (name.startsWith("=HYPERLINK(") && name.endsWith("\")")) {
      name = name.substring(name.lastIndexOf('"', name.length() - 3) + 1, name.length() - 2);
    }
    name = name.startsWith("#") ? name.substring(1) : name;
    return name.replace("\"", "")
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace('_', '-')
        .replace(' ', '-');
  }

  /** Tells whether it names any column but the label. */
  public boolean isUseful() {
    for (int column : columnOfCell) {
      if (column > Columns.LABEL) {
        return true;
      }
    }
    return coefficients != null;
  }

  /** Returns false for a row with nothing in the columns that are read. */
  public boolean fill(Row row, List<String> cells) {
    boolean any = false;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!cell.isBlank()) {
        if (i >= columnOfCell.length) {
          row.unreadable(
              "the row has more cells than the header: put quotes around cells that hold the separator");
          return true;
        }
        any |= columnOfCell[i] != Columns.UNKNOWN || coefficients != null;
        row.set(columnOfCell[i], cell);
      }
    }
    if (!jHeading.equals("j") && jCell < cells.size()) {
      row.set("j", lmfdbJ(cells.get(jCell).strip(), row));
    }
    try {
      if (any && coefficients != null) {
        row.set("ainvs", coefficients.curve(cells, row));
      }
      if (jCell >= 0 && jCell < cells.size() && row.json() == null) {
        CoefficientCells.requireNoDebt(cells.get(jCell).strip());
      }
    } catch (InvalidInputException e) {
      row.unreadable(String.valueOf(e.getMessage()));
    }
    return any;
  }

  /**
   * Over a number field the LMFDB gives coordinates, and over Q [numerator, denominator]. Only the
   * labels of the former have a hyphen, which tells them apart where the field is left out.
   */
  private String lmfdbJ(String cell, Row row) {
    if (jHeading.equals("jinv") && cell.contains(",") && !cell.contains("[")) {
      return "[" + cell + "]";
    }
    String label = row.get(Row.LABEL);
    String field = row.get("field");
    boolean overQ =
        field == null
            ? label == null || !label.matches(".*[0-9]\\.[0-9]+-.*")
            : field.matches("QQ?|1\\.1\\.1\\.1");
    return overQ && cell.matches("\\[ *-?[0-9]+ *, *[1-9][0-9]* *]")
        ? cell.substring(1, cell.length() - 1).replace(" ", "").replace(',', '/')
        : cell;
  }
}
