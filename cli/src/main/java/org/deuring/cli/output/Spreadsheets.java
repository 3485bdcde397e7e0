package org.deuring.cli.output;

import java.util.regex.Pattern;

/** What spreadsheets do to text, and the apostrophe that stops them. */
public final class Spreadsheets {
  /** Compiled on first use, to keep regular expressions out of start-up. */
  private static final class Patterns {
    /** They keep 15 digits, and no leading zero. */
    static final Pattern SAFE_INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,14}");

    /** Formulas, and what may be taken for a number, a date, a debt or a truth value. */
    static final Pattern CONVERTED =
        Pattern.compile(
            "(?is)\\s*+(?:[=+\\-@'\\p{Nd}].*|[.,\\p{Sc}]\\p{Nd}.*|\\([0-9.,]++\\)|true|false"
                + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[ ./-]?[0-9].*)");

    private Patterns() {}
  }

  private Spreadsheets() {}

  static String protect(String text) {
    return wouldChange(text) ? "'" + text : text;
  }

  private static boolean wouldChange(String text) {
    return Patterns.CONVERTED.matcher(text).matches()
        && !Patterns.SAFE_INTEGER.matcher(text).matches();
  }

  /** Takes off the marks that keep a cell as text: 'x and ="x". */
  public static String unprotect(String cell) {
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    boolean marked =
        cell.length() > 1
            && cell.charAt(0) == '\''
            && (!Character.isLetter(cell.charAt(1)) || wouldChange(cell.substring(1)));
    return marked ? cell.substring(1) : cell;
  }
}
