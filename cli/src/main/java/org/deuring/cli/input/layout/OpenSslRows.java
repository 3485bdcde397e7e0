package org.deuring.cli.input.layout;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.deuring.cli.input.Columns;
import org.deuring.cli.input.LineRows;
import org.deuring.cli.input.Lines;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.parameters.Asn1Parameters;
import org.deuring.cli.input.parameters.CurveParameters;
import org.deuring.cli.input.parameters.OpenSslText;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code openssl ecparam}, as text, PEM or both. Where a block repeats the text
 * before it, that is one curve. Keys are passed over without being decoded.
 */
final class OpenSslRows extends LineRows {
  private static final String BEGIN = "-----BEGIN ";

  private @Nullable String lastText;
  private boolean anyRow;

  OpenSslRows(Lines lines, Columns columns) {
    super(lines, columns);
  }

  static boolean opensWith(String line) {
    return line.startsWith(BEGIN) || (line.indexOf(':') > 0 && OpenSslText.opensWith(line));
  }

  @Override
  protected @Nullable Row read(String line) throws IOException {
    String text = line.strip();
    if (isComment(text)) {
      return null;
    }
    Row row = new Row(lines.number(), columns);
    String before = lastText;
    lastText = null;
    if (text.startsWith(BEGIN) && !text.matches("-----BEGIN (?:EC|SM2) PARAMETERS-----")) {
      var unused = body();
      return null;
    }
    anyRow = true;
    if (text.startsWith(BEGIN)) {
      CurveParameters curve = Asn1Parameters.read(decoded(body()));
      return curve.withField().equals(before) ? null : curve.into(row);
    }
    if (!opensWith(text)) {
      return row.unreadable("this line is no part of OpenSSL's parameters");
    }
    CurveParameters curve = section(text).parameters();
    lastText = curve.withField();
    return curve.into(row);
  }

  private OpenSslText section(String first) throws IOException {
    OpenSslText section = new OpenSslText();
    for (String line = first; line != null; line = lines.next()) {
      if (!section.accept(line.strip())) {
        lines.unread(List.of(line));
        break;
      }
    }
    return section;
  }

  private String body() throws IOException {
    StringBuilder body = new StringBuilder();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.strip().startsWith("-----END ")) {
        return body.toString();
      }
      body.append(body.length() < 2 * Asn1Parameters.MAX_BYTES ? line.strip() : "");
    }
    anyRow = true;
    throw new InvalidInputException("this PEM block has no line that ends it");
  }

  private static byte[] decoded(String body) {
    try {
      return Base64.getDecoder().decode(body);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("this PEM block is not in base64");
    }
  }

  @Override
  protected @Nullable Row leftOver() {
    Row missing =
        new Row(1, columns)
            .unreadable(
                "the input holds no EC PARAMETERS: 'openssl ec -param_out' takes them from a key");
    boolean had = anyRow;
    anyRow = true;
    return had ? null : missing;
  }
}
