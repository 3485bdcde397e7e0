package org.deuring.cli.input.layout;

import java.util.ArrayList;
import java.util.List;

/** Cuts lines where no bracket or quote is open. */
final class Brackets {
  private Brackets() {}

  /** Returns the pieces without the space around them. */
  static List<String> split(String text, char separator) {
    List<String> cells = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0, from = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : separator;
      quoted ^= c == '"';
      depth += quoted ? 0 : step(c);
      if (i == text.length() || (c == separator && depth == 0 && !quoted)) {
        cells.add(text.substring(from, i).strip());
        from = i + 1;
      }
    }
    return cells;
  }

  /** Returns the pieces between spaces and tabs. */
  static List<String> words(String text) {
    List<String> words = split(text.replace('\t', ' '), ' ');
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Returns the entries of the list that a cell starts with, or none. */
  static List<String> entries(String cell) {
    int depth = 0;
    for (int i = 0; cell.startsWith("[") && i < cell.length(); i++) {
      depth += step(cell.charAt(i));
      if (depth == 0) {
        return split(cell.substring(1, i), ',');
      }
    }
    return List.of();
  }

  /** Returns how many brackets are left open. */
  static int depth(String text) {
    return text.chars().map(c -> step((char) c)).sum();
  }

  private static int step(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }
}
