package org.deuring.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Standard input, output and error. */
record Streams(InputStream in, OutputStream out, PrintStream err) {
  /** The launcher knows whether standard error is a terminal; the JVM can only guess. */
  boolean showsProgress() {
    return Boolean.getBoolean("deuring.progress");
  }

  void complain(@Nullable String message) {
    err.println("deuring: " + printable(String.valueOf(message)));
  }

  /** Keeps users' text from steering a terminal. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, ' ');
      }
    }
    return safe.toString();
  }
}
