package org.deuring.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

  boolean isOutputATerminal() {
    return Boolean.getBoolean("deuring.terminalOutput");
  }

  /** Writes and flushes. */
  void send(ByteArrayOutputStream bytes) {
    try {
      bytes.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  /** Ends the run, since nothing more can be said. */
  static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputFailure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** A reader that has seen enough, such as head, is no error. */
    boolean isReaderGone() {
      return String.valueOf(getMessage()).matches("(?i).*(broken pipe|pipe is being closed).*");
    }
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
