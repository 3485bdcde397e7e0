package org.deuring.cli.serve;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.deuring.formats.internal.Json.Content;

/**
 * Turns each write of whole JSON lines into one piece of a long result. A client that has given a
 * window gets only that many pieces ahead, so it need not store what it has not asked for.
 */
final class Pieces extends OutputStream {
  private final Consumer<Content> send;
  private long allowed;
  private long sent;
  private long rows;

  Pieces(long window, Consumer<Content> send) {
    allowed = Math.max(1, window);
    this.send = send;
  }

  @Override
  public void write(int b) {
    throw new UnsupportedOperationException("a piece is whole lines");
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    if (length > 0) {
      String lines = new String(bytes, from, length - 1, StandardCharsets.UTF_8);
      awaitTurn(lines.lines().count());
      send.accept(
          json -> {
            json.writeFieldName("rows");
            json.writeRawValue("[" + lines.replace('\n', ',') + "]");
          });
    }
  }

  private synchronized void awaitTurn(long more) {
    try {
      while (sent >= allowed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the call was ended");
    }
    sent++;
    rows += more;
  }

  synchronized void allowOneMore() {
    allowed += allowed < Long.MAX_VALUE ? 1 : 0;
    notifyAll();
  }

  synchronized void allowAll() {
    allowed = Long.MAX_VALUE;
    notifyAll();
  }

  synchronized long rows() {
    return rows;
  }
}
