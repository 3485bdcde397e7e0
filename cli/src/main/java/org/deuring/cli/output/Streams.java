package org.deuring.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Standard input, output and error. */
public record Streams(InputStream in, OutputStream out, PrintStream err) {
  /** The launcher knows whether standard error is a terminal; the JVM can only guess. */
  @SuppressWarnings("SystemConsoleNull")
  public boolean showsProgress() {
    String told = System.getProperty("deuring.progress");
    // From 22 to 24 the JDK has a console even where there is no terminal.
    int release = Runtime.version().feature();
    return told != null
        ? told.equals("true")
        : (release < 22 || release > 24) && System.console() != null;
  }

  public boolean isOutputATerminal() {
    return Boolean.getBoolean("deuring.terminalOutput");
  }

  /** Writes and flushes. */
  public void send(ByteArrayOutputStream bytes) {
    try {
      bytes.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  /** Ends the run, since nothing more can be said. */
  public static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Status status = Status.ANSWERED;

    OutputFailure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Notes how the rows before this went. */
    public OutputFailure after(Status soFar) {
      status = status.worse(soFar);
      return this;
    }

    public Status status() {
      return status;
    }

    /** A reader that has seen enough, such as head, is no error. */
    public boolean isReaderGone() {
      return ClosedPipe.caused(String.valueOf(getMessage()));
    }
  }

  public void complain(@Nullable String message) {
    err.println("deuring: " + printable(String.valueOf(message)));
  }

  /** Keeps users' text from steering a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, ' ');
      }
    }
    return safe.toString();
  }
}
