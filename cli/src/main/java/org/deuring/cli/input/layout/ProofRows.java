package org.deuring.cli.input.layout;

import java.util.regex.Pattern;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.LineRows;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.Row;
import org.deuring.formats.internal.PrimoCertificate;
import org.deuring.montgomery.SizeLimitException;
import org.jspecify.annotations.Nullable;

/** Certificates of primes as PARI and Primo write them, each of which may take many lines. */
public final class ProofRows extends LineRows {
  /** The column for such a text. */
  public static final String COLUMN = "proof";

  private static final Pattern PARI =
      Pattern.compile("(?:[%\\w]++\\s*+=\\s*+)?+(?:[0-9]++;?|\\[[\\[\\s]*+[0-9].*)");

  private final StringBuilder text = new StringBuilder();
  private long first;
  private boolean primo;
  private int depth;

  ProofRows(Lines lines, Columns columns) {
    super(lines, columns);
  }

  static boolean opensWith(String line, Columns columns) {
    return columns.indexOf(COLUMN) >= 0
        && (line.startsWith(PrimoCertificate.HEADING) || PARI.matcher(line).matches());
  }

  @Override
  protected @Nullable Row read(String line) {
    boolean heading = line.strip().startsWith(PrimoCertificate.HEADING);
    if (!heading && !primo && isComment(line.strip())) {
      return null;
    }
    Row ended = heading ? leftOver() : null;
    if (text.isEmpty()) {
      first = lines.number();
      primo = heading;
    }
    if (text.length() + (long) line.length() > Lines.MAX_LINE_BYTES) {
      text.setLength(0);
      throw new SizeLimitException(
          "the certificate from line " + first + " is past the limit of 64 MB");
    }
    text.append(line).append('\n');
    depth += Brackets.depth(line);
    return !primo && depth <= 0 ? leftOver() : ended;
  }

  @Override
  protected @Nullable Row leftOver() {
    if (text.isEmpty()) {
      return null;
    }
    Row row = new Row(first, columns);
    row.set(COLUMN, text.toString());
    text.setLength(0);
    depth = 0;
    return row;
  }
}
