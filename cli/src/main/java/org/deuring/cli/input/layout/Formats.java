package org.deuring.cli.input.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.Header;
import org.deuring.cli.input.LineRows;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;
import org.deuring.cli.output.Streams;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Tells the formats of batch files apart by their first lines, and passes over titles. */
final class Formats {
  private static final int MAX_PREAMBLE_LINES = 200;
  private static final int MAX_HEADER_LENGTH = 1 << 16;

  private static final Pattern CODE =
      Pattern.compile(
          "(?:from \\S+ import|import|using|def|sage:|load) .*|for .* in .*:|/\\*.*|\"\"\".*"
              + "|(?!\\w*+\\(\\w*+\\)\\s*+[,;|]\\s*+\\w)[\\w.]++\\(.*|[\\w\\s,.<>()]*(?:[\\s:>]|\\b\\w)=.*");
  private static final Pattern CURVE_WORDS =
      Pattern.compile(
          "(?i)\\bG?F[_({ ]*+(?:[0-9]|[pq]\\b)|\\bZ/|\\bQ ?[(\\[]|[𝔽√=\\[]|sqrt|\\bmod(?:ulo|ulus)?\\b|\\bfields?\\b"
              + "|characteristic|\\bover (?!QQ?\\b|the rationals)|montgomery|edwards|hessian|twist");

  private final Lines lines;
  private final Columns columns;

  /** The last lines read. Those from {@code data} on could be data. */
  private final List<String> seen = new ArrayList<>();

  private int data = -1;

  private Formats(Lines lines, Columns columns) {
    this.lines = lines;
    this.columns = columns;
  }

  static RowSource detect(Lines lines, Columns columns) throws IOException {
    return new Formats(lines, columns).detect();
  }

  private RowSource detect() throws IOException {
    Header announced = null;
    TableRows commented = null;
    // Once a line could be data, a header is looked for only while that needs no waiting.
    while (data < 0 || (seen.size() - data < MAX_PREAMBLE_LINES && lines.isReady())) {
      String line = lines.next();
      if (line == null) {
        break;
      }
      if (data < 0 && seen.size() == MAX_PREAMBLE_LINES) {
        passOver(seen.remove(0));
      }
      seen.add(line);
      String text = line.strip();
      boolean jsonObject =
          text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
      if (jsonObject && (text.endsWith("}") || data >= 0 || !isOpenAtEnd(text))) {
        unread(data < 0 ? seen.size() - 1 : data);
        return new JsonRows(lines, columns);
      }
      if (data < 0 && announced == null && (jsonObject || opensJsonDocument(text))) {
        unread(seen.size() - 1);
        return new JsonDocumentRows(lines, columns);
      }
      if (data < 0 && ProofRows.opensWith(text, columns)) {
        unread(seen.size() - 1);
        return new ProofRows(lines, columns);
      }
      if (OpenSslRows.opensWith(text) && (data < 0 || text.startsWith("-"))) {
        return from(new OpenSslRows(lines, columns), true);
      }
      if (text.length() <= MAX_HEADER_LENGTH) {
        Header listed = listedHeader(text, columns);
        announced = listed == null ? announced : listed;
        boolean inert = listed != null || text.isEmpty() || LineRows.isComment(text);
        if (announced != null && !inert && (ListRows.startsData(text) || !isCode(text))) {
          return from(new ListRows(lines, columns, announced), true);
        }
        // A lone letter below code asks for its value.
        boolean query = data >= 0 && text.length() == 1 && isCode(seen.get(data).strip());
        TableRows table =
            listed == null && !query ? TableRows.ifHeader(line, lines, columns) : null;
        if (table != null && !inert) {
          return from(table, false);
        }
        // A comment such as "# p, a, b" heads the next line, unless that is code.
        if (commented != null
            && !inert
            && (text.indexOf('\t') > 0 || !(isCode(text) || text.matches("\\[.*]")))) {
          return from(commented, true);
        }
        commented = !inert ? null : commented == null ? table : commented;
        announced = inert ? announced : null;
        if (listed != null) {
          continue;
        }
      }
      data = data < 0 && mayBeData(text) ? seen.size() - 1 : data;
      if (text.length() > MAX_HEADER_LENGTH && data >= 0) {
        break;
      }
    }
    if (data < 0 && commented != null) {
      return commented;
    }
    if (data < 0) {
      throw new InvalidInputException(
          "the input has no data, and no header with some of the columns "
              + String.join(", ", columns.names()));
    }
    List<String> sample = seen.subList(data, seen.size());
    lines.unread(sample);
    BlockRows blocks = columns.indexOf("ainvs") < 0 ? null : BlockRows.ifBlocks(lines, columns);
    if (blocks == null) {
      PlainRows.requireReadable(sample, lines, columns);
    }
    // Comments tell which system a script is for, and a title is the label of a block.
    for (int i = 0; i < data; i++) {
      String text = seen.get(i).strip();
      if (!LineRows.isComment(text) && (blocks == null || !BlockRows.isPart(text))) {
        passOver(seen.set(i, ""));
      }
    }
    lines.unread(seen.subList(0, data));
    return blocks != null ? blocks : new PlainRows(lines, columns);
  }

  /** Takes back the lines from one on, and passes over those before it. */
  private void unread(int first) {
    seen.subList(0, first).forEach(this::passOver);
    lines.unread(seen.subList(first, seen.size()));
  }

  /**
   * Starts a layout at the last line, or after it. Rows above that line are answered first, as
   * those of a file without a header.
   */
  private RowSource from(LineRows layout, boolean atLastLine) throws IOException {
    int last = seen.size() - 1;
    int first = data < 0 ? last : data;
    while (first < last && !mayBeRow(seen.get(first).strip())) {
      first++;
    }
    lines.endAfter(lines.number() - 1);
    unread(first);
    PlainRows above = first < last ? new PlainRows(lines, columns) : null;
    for (Row row; above != null && (row = above.next()) != null; ) {
      layout.add(row);
    }
    lines.endAfter(Long.MAX_VALUE);
    if (!atLastLine) {
      var unused = lines.next();
    }
    return layout;
  }

  private boolean mayBeRow(String text) {
    boolean words =
        text.matches("(?!Elliptic Curve defined)\\p{L}{4,}:? +[^=:].*|sep=.|columns\\s*:?=.*");
    return !words
        && mayBeData(text)
        && (text.startsWith("[") || new PlainRows(lines, columns).fault(text) == null);
  }

  private void passOver(String line) {
    String text = line.strip();
    if (!LineRows.isComment(text)
        && !text.matches("sep=.|columns\\s*:?=.*")
        && speaksOfTheCurve(text)) {
      lines.warn(
          "the title '"
              + Streams.printable(text.substring(0, Math.min(text.length(), 80)))
              + "' is not used");
    }
  }

  /** Tells whether a title may name a field or a form. */
  static boolean speaksOfTheCurve(String title) {
    return CURVE_WORDS.matcher(title).find();
  }

  /** Tells whether a line starts as a statement: with a keyword, a call or an assignment. */
  static boolean isCode(String text) {
    return CODE.matcher(text.substring(0, Math.min(text.length(), 200))).matches();
  }

  private static boolean isOpenAtEnd(String text) {
    return text.endsWith(",") || text.endsWith("[") || text.endsWith("{");
  }

  /** LaTeX starts with braces too, but never with one alone or before a quote. */
  private static boolean opensJsonDocument(String text) {
    String inside = text.startsWith("[") ? text.substring(1).stripLeading() : text;
    return text.equals("[")
        || inside.equals("{")
        || (inside.startsWith("{") && inside.substring(1).stripLeading().startsWith("\""));
  }

  /** The LMFDB lists its columns in a comment, and for most layouts again as {@code columns}. */
  private static @Nullable Header listedHeader(String text, Columns columns) {
    int open = text.indexOf('[');
    if (open < 0
        || text.lastIndexOf(']') < open
        || !text.substring(0, open).matches("(#|//|\\\\\\\\|columns\\s*:?=)\\s*")) {
      return null;
    }
    Header header = new Header(ListRows.items(text), columns);
    return header.isUseful() ? header : null;
  }

  /** A title has no digit or bracket, or else starts with two words that are not Sage's. */
  private static boolean mayBeData(String text) {
    if (LineRows.isComment(text)) {
      return false;
    }
    String opening = text.substring(0, Math.min(text.length(), 200));
    boolean hasMathematics =
        opening.chars().anyMatch(c -> Character.isDigit(c) || "[=".indexOf(c) >= 0);
    return isCode(text)
        || text.matches("type\\s+\\w+")
        || (hasMathematics
            && (opening.contains("Elliptic Curve defined by")
                || !opening.matches("\\p{L}{4,}[ :]+[\\p{L}0-9]+[^\\[=]*")));
  }
}
