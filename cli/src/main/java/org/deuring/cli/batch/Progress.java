package org.deuring.cli.batch;

import java.io.PrintStream;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * One line of a terminal, for one long row at a time: a bar if the row knows how far it is, and
 * otherwise the time that it has taken.
 */
final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000;
  private static final int TICK_MILLIS = 200;
  private static final int STEPS = 1000;
  private static final int WIDTH = 70;

  private final @Nullable PrintStream terminal;
  private final Set<Chunk> running = new LinkedHashSet<>();
  private @Nullable Thread clock;
  private @Nullable Bar onScreen;
  private boolean drawn;
  private boolean closed;

  /** Takes null where there is no terminal. */
  Progress(@Nullable PrintStream terminal) {
    this.terminal = terminal;
  }

  void begin(Chunk chunk) {
    if (terminal != null) {
      synchronized (this) {
        running.add(chunk);
        if (clock == null) {
          clock = new Thread(this::keepTime, "progress");
          clock.setDaemon(true);
          clock.start();
        }
      }
    }
  }

  void end(Chunk chunk) {
    if (terminal != null) {
      synchronized (this) {
        running.remove(chunk);
      }
    }
  }

  private synchronized void keepTime() {
    try {
      while (!closed) {
        wait(TICK_MILLIS);
        for (Chunk chunk : running) {
          long age = chunk.age();
          if (age > QUIET_NANOS && onScreen == null) {
            long line = chunk.line();
            String note = chunk.note();
            String text =
                String.format(
                    Locale.ROOT,
                    "%sworking for %.1f s%s",
                    line == 0 ? "" : "line " + line + ": ",
                    age / 1e9,
                    note == null ? "" : "; " + note);
            draw(text.length() <= WIDTH ? text : text.substring(0, WIDTH - 3) + "...");
            break;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void draw(String line) {
    if (terminal != null && !closed) {
      terminal.print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) + "\r");
      terminal.flush();
      drawn = !line.isEmpty();
    }
  }

  /** Wipes the line, before something else is written to what may be the same terminal. */
  synchronized void clear() {
    if (drawn) {
      draw("");
    }
  }

  @Override
  public synchronized void close() {
    clear();
    closed = true;
    notifyAll();
  }

  /** The bar of one row, which shows once the row has run for a while and the line is free. */
  final class Bar implements AutoCloseable {
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    synchronized void stepTo(double done) {
      long age = System.nanoTime() - start;
      if (terminal == null || age < QUIET_NANOS || !claim()) {
        return;
      }
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(TICK_MILLIS)
                .continuousUpdate()
                .startsFrom((long) (done * STEPS), Duration.ofNanos(age))
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
      }
      bar.stepTo((long) (done * STEPS));
    }

    private boolean claim() {
      synchronized (Progress.this) {
        onScreen = onScreen == null ? this : onScreen;
        return equals(onScreen);
      }
    }

    private void show(String line) {
      synchronized (Progress.this) {
        if (equals(onScreen)) {
          draw(line);
        }
      }
    }

    @Override
    public synchronized void close() {
      if (bar != null) {
        synchronized (Progress.this) {
          onScreen = null;
          clear();
        }
        bar.close();
      }
    }
  }
}
