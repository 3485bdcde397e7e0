package org.deuring.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * What long rows share: the worker threads, which a row may use while others leave them idle, and
 * the terminal, on which one row at a time shows its progress.
 */
final class Resources implements AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000;
  private static final int STEPS = 1000;
  private static final int BAR_WIDTH = 70;

  final int threads;
  private final @Nullable PrintStream terminal;
  private final AtomicInteger activeRows = new AtomicInteger();
  private @Nullable ExecutorService pool;
  private @Nullable Share onScreen;

  Resources(int threads, @Nullable PrintStream terminal) {
    this.threads = threads;
    this.terminal = terminal;
  }

  synchronized ExecutorService pool() {
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads);
    }
    return pool;
  }

  Share share() {
    return new Share(Math.max(1, threads / activeRows.incrementAndGet()));
  }

  private synchronized boolean claimScreen(Share share) {
    onScreen = onScreen == null ? share : onScreen;
    return share.equals(onScreen);
  }

  private synchronized void releaseScreen() {
    onScreen = null;
  }

  @Override
  public synchronized void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }

  /** One row's part. */
  final class Share implements AutoCloseable {
    private final int threads;
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;
    private volatile boolean closed;

    private Share(int threads) {
      this.threads = threads;
    }

    int threads() {
      return threads;
    }

    Executor executor() {
      return task -> pool().execute(task);
    }

    synchronized void progress(double done) {
      if (terminal == null || System.nanoTime() - start < QUIET_NANOS || !claimScreen(this)) {
        return;
      }
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .startsFrom((long) (done * STEPS), Duration.ofNanos(System.nanoTime() - start))
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, BAR_WIDTH))
                .build();
      }
      bar.stepTo((long) (done * STEPS));
    }

    private void draw(String line) {
      if (terminal != null && !closed) {
        terminal.print("\r" + line + "\r");
        terminal.flush();
      }
    }

    @Override
    public synchronized void close() {
      activeRows.decrementAndGet();
      if (bar != null) {
        bar.close();
        draw(" ".repeat(BAR_WIDTH));
        closed = true;
        releaseScreen();
      }
    }
  }
}
