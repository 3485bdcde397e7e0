package org.deuring.cli.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.deuring.cli.input.Row;
import org.deuring.cli.output.Outcome;
import org.deuring.cli.output.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Some rows that one thread answers into a buffer. A row that fails is reported, and the rest go
 * on. Between rows the buffer is whole, so another thread may take what is finished, or give up on
 * a row that is past its time.
 */
final class Chunk {
  private static final int EXPECTED_BYTES_PER_ROW = 512;

  private final List<Row> rows;
  private final Job job;
  private final ByteArrayOutputStream output;
  private final List<String> complaints = new ArrayList<>();
  private Outcome outcome = Outcome.NO_ROWS;
  private int finished;

  /** Counts the workers that were given up on. Only the latest may still add a row. */
  private int turn;

  /** What the current row wants said if it is stopped. */
  private @Nullable String note;

  private long rowStart;
  private long nanos;
  private volatile boolean gathered;

  Chunk(List<Row> rows, Job job) {
    this.rows = rows;
    this.job = job;
    output = new ByteArrayOutputStream(EXPECTED_BYTES_PER_ROW * rows.size());
  }

  void answer(Resources resources) {
    long start = System.nanoTime();
    synchronized (this) {
      rowStart = start;
    }
    resources.progress.begin(this);
    try {
      if (resources.timeLimit == null) {
        work(resources, 0);
      } else {
        supervise(resources, resources.timeLimit);
      }
    } finally {
      resources.progress.end(this);
    }
    nanos = System.nanoTime() - start;
  }

  private void work(Resources resources, int myTurn) {
    resources.notes.set(text -> keepNote(text, myTurn));
    RowPrinter printer = job.printer();
    List<@Nullable Answer> known = answerTogether(resources);
    gathered = !known.isEmpty() && !known.contains(null);
    for (int i = firstRow(myTurn); i < rows.size(); i++) {
      Row row = rows.get(i);
      try {
        row.requireReadable();
        Answer answer = i < known.size() ? known.get(i) : null;
        printer.print(row, answer != null ? answer : job.solver().apply(row));
        i = add(printer, myTurn) ? i : rows.size();
      } catch (RuntimeException | Error e) {
        printer = job.printer(); // The old one may be inside an object, and hold much memory.
        printer.print(row, Failure.of(e));
        i = add(printer, myTurn) ? i : rows.size();
      }
    }
    resources.notes.set(null);
  }

  /** A time limit needs each row's own time, and a failure must be laid to its own row. */
  private List<@Nullable Answer> answerTogether(Resources resources) {
    try {
      return resources.timeLimit == null && job.solver() instanceof Job.Gathering solver
          ? solver.applyTogether(rows)
          : List.of();
    } catch (RuntimeException | OutOfMemoryError triedAgainRowByRow) {
      return List.of();
    }
  }

  private synchronized void keepNote(String text, int myTurn) {
    note = turn == myTurn ? text : note;
  }

  synchronized @Nullable String note() {
    return note;
  }

  /** Returns the message for a row that has left a note, and is interrupted now. */
  synchronized @Nullable String lastWords() {
    return note == null ? null : job.printer().placed(rows.get(finished), "interrupted; " + note);
  }

  private synchronized int firstRow(int myTurn) {
    return turn == myTurn ? finished : rows.size();
  }

  /** Returns false to a worker that has been given up on. */
  private synchronized boolean add(RowPrinter printed, int myTurn) {
    if (turn != myTurn) {
      return false;
    }
    try {
      printed.output.writeTo(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (printed.complaint != null) {
      complaints.add(printed.complaint);
    }
    outcome = outcome.and(printed.outcome);
    finished++;
    note = null;
    rowStart = System.nanoTime();
    return true;
  }

  /**
   * Leaves the work to another thread, and waits. That thread is interrupted at the limit, and not
   * waited for, since it may be deep inside one long operation.
   */
  private synchronized void supervise(Resources resources, TimeLimit limit) {
    while (finished < rows.size()) {
      int myTurn = turn;
      Future<?> worker = resources.spareThreads().submit(() -> workAndWake(resources, myTurn));
      try {
        for (long left = limit.nanos();
            finished < rows.size() && left > 0;
            left = limit.nanos() - age()) {
          TimeUnit.NANOSECONDS.timedWait(this, left);
        }
      } catch (InterruptedException e) {
        worker.cancel(true);
        Thread.currentThread().interrupt();
        throw new CancellationException("the run was stopped");
      }
      if (finished < rows.size()) {
        giveUp(limit.failure());
        worker.cancel(true);
      }
    }
  }

  private void workAndWake(Resources resources, int myTurn) {
    work(resources, myTurn);
    synchronized (this) {
      notifyAll();
    }
  }

  private synchronized void giveUp(Failure why) {
    RowPrinter printer = job.printer();
    printer.print(rows.get(finished), why.noting(note));
    var unused = add(printer, ++turn);
  }

  /** Reports every unfinished row as interrupted, so that later rows keep their places. */
  synchronized void abandon() {
    while (finished < rows.size()) {
      giveUp(Failure.INTERRUPTED);
    }
  }

  /** Leaves the unfinished rows out. */
  synchronized void cutShort() {
    turn++;
  }

  synchronized boolean hasFinishedRows() {
    return finished > 0;
  }

  /** Returns for how long the current row has run. */
  synchronized long age() {
    return System.nanoTime() - rowStart;
  }

  /** Returns the current row's line, or 0 if the row comes from options. */
  synchronized long line() {
    return job.fromFile() ? rows.get(Math.min(finished, rows.size() - 1)).line() : 0;
  }

  /** Returns how many such rows would fit in some time. */
  long rowsIn(long targetNanos) {
    return targetNanos * rows.size() / Math.max(1, nanos);
  }

  /** Tells whether all its rows were answered together. */
  boolean wasGathered() {
    return gathered;
  }

  synchronized Outcome outcome() {
    return outcome;
  }

  synchronized void sendTo(Streams streams) {
    streams.send(output);
    complaints.forEach(streams::complain);
  }
}
