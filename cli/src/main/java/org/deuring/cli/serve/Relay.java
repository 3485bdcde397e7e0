package org.deuring.cli.serve;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the thread that has read a task run it too, since waking another takes longer than a small
 * call does. If the task turns out to be long, a new thread takes over the reading.
 */
final class Relay {
  private static final long TICK_NANOS = 1_000_000;
  private static final int IDLE_TICKS_BEFORE_SLEEP = 100;

  private final Supplier<@Nullable Runnable> tasks;
  private final Thread watcher = Thread.currentThread();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final AtomicLong started = new AtomicLong();

  /** The number of the task that keeps the reading thread busy, or 0. */
  private final AtomicLong running = new AtomicLong();

  private volatile boolean asleep;

  private Relay(Supplier<@Nullable Runnable> tasks) {
    this.tasks = tasks;
  }

  /** Returns once the supplier has given null. One thread calls it at a time. */
  static void run(Supplier<@Nullable Runnable> tasks) {
    new Relay(tasks).watch();
  }

  private void watch() {
    startReader();
    long seen = 0;
    for (int idle = 0; !ended.isDone(); ) {
      asleep = idle > IDLE_TICKS_BEFORE_SLEEP;
      if (asleep && started.get() == seen) {
        LockSupport.park();
      } else {
        LockSupport.parkNanos(TICK_NANOS);
      }
      long latest = started.get();
      idle = latest == seen ? idle + 1 : 0;
      if (latest == seen && latest != 0 && running.compareAndSet(latest, 0)) {
        startReader();
      }
      seen = latest;
    }
    try {
      ended.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void startReader() {
    Thread reader = new Thread(this::read, "reader");
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try {
      for (Runnable task = tasks.get(); task != null; task = tasks.get()) {
        long number = started.get() + 1;
        running.set(number);
        started.set(number);
        if (asleep) {
          LockSupport.unpark(watcher);
        }
        task.run();
        if (!running.compareAndSet(number, 0)) {
          return;
        }
      }
      ended.complete(true);
    } catch (RuntimeException | Error e) {
      ended.completeExceptionally(e);
    }
    LockSupport.unpark(watcher);
  }
}
