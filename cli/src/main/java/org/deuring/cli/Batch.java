package org.deuring.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.deuring.cli.ChunkPrinter.Printed;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.RowSource;

/**
 * Streams rows through worker threads, and writes their answers in input order.
 *
 * <p>Rows travel in chunks that take about a millisecond, so cheap rows share the overhead and dear
 * ones spread over the threads. Only a few chunks are under way at once, which bounds memory.
 * Before waiting for more input, everything read so far is answered, so another program can talk to
 * this one through pipes.
 */
final class Batch {
  private static final long TARGET_CHUNK_NANOS = 1_000_000;

  /** A chunk's output should fit a pipe's 64 KB, so that its reader works while we do. */
  private static final int MAX_CHUNK_ROWS = 128;

  private static final long MAX_CHUNK_CHARS = 1 << 17;
  private static final int CHUNKS_PER_THREAD = 4;

  /** Reading ahead stops at this much text. */
  private static final long MAX_PENDING_CHARS = 1 << 25;

  private record Pending(Future<Printed> result, long chars) {}

  private final ChunkPrinter printer;
  private final Resources resources;
  private final int threads;
  private final Streams streams;
  private final Deque<Pending> pending = new ArrayDeque<>();

  private long pendingChars;
  private int chunkRows = 1;
  private Status status = Status.ANSWERED;
  private boolean outputClosed;

  Batch(ChunkPrinter printer, Resources resources, Streams streams) {
    this.printer = printer;
    this.resources = resources;
    this.threads = resources.threads;
    this.streams = streams;
  }

  Status run(RowSource source) throws IOException {
    try {
      boolean more = true;
      while (more && !outputClosed) {
        more = runChunk(source);
      }
      return status;
    } finally {
      // Also when the input breaks off: what has been read is still answered.
      while (!pending.isEmpty() && !outputClosed) {
        writeOldest();
      }
    }
  }

  /** Returns false at the end of the input. */
  private boolean runChunk(RowSource source) throws IOException {
    List<Row> rows = new ArrayList<>(chunkRows);
    long chars = 0;
    boolean ready = true;
    try {
      while (ready && rows.size() < chunkRows && chars < MAX_CHUNK_CHARS) {
        Row row = source.next();
        if (row == null) {
          return false;
        }
        rows.add(row);
        chars += row.size();
        ready = source.isReady();
      }
      return true;
    } finally {
      submit(rows, chars, ready);
    }
  }

  private void submit(List<Row> rows, long chars, boolean moreAtHand) {
    if (threads == 1 || (pending.isEmpty() && !moreAtHand)) {
      write(printer.print(rows));
      return;
    }

    pending.add(new Pending(resources.pool().submit(() -> printer.print(rows)), chars));
    pendingChars += chars;
    while (!pending.isEmpty()
        && !outputClosed
        && (!moreAtHand
            || pending.size() >= CHUNKS_PER_THREAD * threads
            || pendingChars > MAX_PENDING_CHARS
            || pending.element().result.isDone())) {
      writeOldest();
    }
  }

  private void writeOldest() {
    Pending oldest = pending.remove();
    pendingChars -= oldest.chars;
    try {
      write(oldest.result.get());
    } catch (ExecutionException e) {
      Failure failure = Failure.of(e.getCause() == null ? e : e.getCause());
      streams.complain(failure.message());
      status = status.worse(failure.status());
      outputClosed = true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private void write(Printed printed) {

    if (printed.rows() > 0) {
      long fitting = TARGET_CHUNK_NANOS * printed.rows() / Math.max(1, printed.nanos());
      chunkRows = (int) Math.max(1, Math.min(fitting, Math.min(2 * chunkRows, MAX_CHUNK_ROWS)));
    }
    outputClosed = true; // It stays so if sending throws.
    status = status.worse(printed.sendTo(streams));
    outputClosed = false;
  }
}
