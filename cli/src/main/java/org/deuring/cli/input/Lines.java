package org.deuring.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a UTF-8 stream, each within a limit on its length. */
final class Lines implements Closeable {
  /** The class polynomial of class number 1000 takes 22 MB. */
  static final int MAX_LINE_BYTES = 1 << 28;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long number;
  private boolean finished;
  private @Nullable String unread;

  Lines(InputStream in) {
    this.in = in;
  }

  /** Returns the number of the line last returned. */
  long number() {
    return number;
  }

  void unread(String line) {
    unread = line;
    number--;
  }

  boolean isReady() throws IOException {
    return unread != null || start < end || (!finished && in.available() > 0);
  }

  /** Returns the next line without its ending, or null at the end. */
  @Nullable String next() throws IOException {
    String line = unread == null ? read() : unread;
    unread = null;
    number += line == null ? 0 : 1;
    return line != null && number == 1 && line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  private @Nullable String read() throws IOException {
    int length = 0;
    while (true) {
      length = findNewline(start + length) - start;
      if (start + length < end || !fill()) {
        break;
      }
    }
    if (start == end) {
      return null;
    }
    int kept = length > 0 && buffer[start + length - 1] == '\r' ? length - 1 : length;
    String line = new String(buffer, start, kept, StandardCharsets.UTF_8);
    start = Math.min(end, start + length + 1);
    return line;
  }

  private int findNewline(int from) {
    byte[] bytes = buffer;
    int limit = end;
    int at = from;
    while (at < limit && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    }
    if (end == buffer.length) {
      if (end >= MAX_LINE_BYTES) {
        throw new InvalidInputException("line " + (number + 1) + " is past the limit of 256 MB");
      }
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    int count = finished ? -1 : in.read(buffer, end, Math.min(buffer.length - end, 1 << 20));
    finished = count < 0;
    end += Math.max(count, 0);
    return !finished;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
