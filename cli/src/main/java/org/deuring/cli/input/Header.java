package org.deuring.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deuring.montgomery.InvalidInputException;

/** Which cell of a row belongs to which column, found by the names in a header. */
final class Header {
  /** Other names of the columns, as the LMFDB and people have them. Earlier ones are preferred. */
  private static final Map<String, List<String>> SYNONYMS =
      Map.of(
          "label", List.of("lmfdb-label", "short-label", "curve-label", "name"),
          "field", List.of("field-coeffs", "defining-polynomial", "field-label", "base-field"),
          "ainvs",
              List.of(
                  "weierstrass-coefficients",
                  "a-invariants",
                  "weierstrass-equation",
                  "equation",
                  "curve"),
          "j", List.of("j-invariant", "jinv"));

  private static final List<String> COEFFICIENTS = List.of("a1", "a2", "a3", "a4", "a6");

  private final int[] columnOfCell;

  /** The cells of a1 to a6, where the coefficients have a column each. */
  private final int[] coefficientCells;

  private final int ainvs;
  private final int coordinatesCell;

  Header(List<String> headings, Columns columns) {
    List<String> names = new ArrayList<>();
    for (String heading : headings) {
      names.add(normalised(heading));
    }
    columnOfCell = new int[names.size()];
    Arrays.fill(columnOfCell, Columns.UNKNOWN);
    ainvs = columns.indexOf("ainvs");
    boolean separate =
        ainvs != Columns.UNKNOWN && !names.contains("ainvs") && names.containsAll(COEFFICIENTS);
    coefficientCells =
        separate ? COEFFICIENTS.stream().mapToInt(names::indexOf).toArray() : new int[0];
    boolean hasModel = separate;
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
      }
    }
    coordinatesCell = names.indexOf("jinv");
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
  boolean isUseful() {
    for (int column : columnOfCell) {
      if (column > Columns.LABEL) {
        return true;
      }
    }
    return coefficientCells.length > 0;
  }

  /** Returns false for a row with nothing in the columns that are read. */
  boolean fill(Row row, List<String> cells) {
    boolean any = false;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!cell.isBlank()) {
        if (i >= columnOfCell.length) {
          row.unreadable(
              "the row has more cells than the header: put quotes around cells that hold the separator");
          return true;
        }
        any |= columnOfCell[i] != Columns.UNKNOWN || coefficientCells.length > 0;
        row.set(
            columnOfCell[i],
            i == coordinatesCell && cell.contains(",") && !cell.contains("[")
                ? "[" + cell + "]"
                : cell);
      }
    }
    if (any && coefficientCells.length > 0) {
      List<String> coefficients = new ArrayList<>();
      for (int cell : coefficientCells) {
        String text = cell < cells.size() ? cells.get(cell) : "";
        if (text.contains(",") && !text.contains("[") && !text.contains("(")) {
          row.unreadable("a comma is unclear in the coefficient " + text);
        }
        coefficients.add(text);
      }
      row.set(ainvs, coefficients.toString());
    }
    return any;
  }
}
