package org.deuring.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Integers;
import org.jspecify.annotations.Nullable;

/** A curve whose coefficients have a column each: a1 to a6, or a and b, perhaps with a form. */
record CoefficientCells(List<String> names, boolean general) {
  private static final List<String> GENERAL = List.of("a1", "a2", "a3", "a4", "a6");
  private static final String FORM = "form";

  static @Nullable CoefficientCells general(List<String> names) {
    return names.containsAll(GENERAL) ? new CoefficientCells(names, true) : null;
  }

  /** A line of data such as {@code 0,a,b,0,1} is no header. */
  static @Nullable CoefficientCells twoParameters(List<String> names) {
    boolean named = names.containsAll(List.of("a", "b")) || names.containsAll(List.of(FORM, "d"));
    if (!named || names.stream().anyMatch(name -> name.matches("[-0-9(\\[].*"))) {
      return null;
    }
    for (String name : List.of("a", "b", "c", "d", FORM)) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new InvalidInputException("the column " + name + " appears twice");
      }
    }
    return new CoefficientCells(names, false);
  }

  /** Returns the curve as one text, once the row's other cells are filled. */
  String curve(List<String> cells, Row row) {
    if (general) {
      List<String> coefficients = new ArrayList<>();
      GENERAL.forEach(name -> coefficients.add(coefficient(cells, name)));
      return coefficients.toString();
    }
    if (names.contains("p") && !row.hasColumn("p")) {
      throw new InvalidInputException(Row.NEEDS_NUMBER_FIELD);
    }
    return Forms.model(cell(cells, FORM), name -> coefficient(cells, name), isEven(row.get("p")));
  }

  private String cell(List<String> cells, String name) {
    int index = names.indexOf(name);
    return index < 0 || index >= cells.size() ? "" : Row.value(cells.get(index));
  }

  private String coefficient(List<String> cells, String name) {
    String text = cell(cells, name);
    if (text.isEmpty()) {
      throw new InvalidInputException("the coefficient " + name + " is missing");
    }
    if (text.contains(",") && !text.contains("[") && !text.contains("(")) {
      throw new InvalidInputException("a comma is unclear in the coefficient " + text);
    }
    requireNoDebt(text);
    return text;
  }

  /** Spreadsheets can show −38 as (38), and save it so. */
  static void requireNoDebt(String cell) {
    if (cell.startsWith("(") && cell.matches("\\([0-9]+\\)")) {
      String digits = cell.substring(1, cell.length() - 1);
      throw new InvalidInputException(
          "the cell "
              + cell
              + " may mean "
              + digits
              + " or -"
              + digits
              + ": write it without brackets");
    }
  }

  private static boolean isEven(@Nullable String p) {
    try {
      return p != null && !Integers.parse(p).testBit(0);
    } catch (InvalidInputException reportedLater) {
      return false;
    }
  }
}
