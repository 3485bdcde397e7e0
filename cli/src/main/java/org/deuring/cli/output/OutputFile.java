package org.deuring.cli.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * The file of {@code --output}. An earlier one is replaced only by a run that is complete and has
 * an answer. After any other, the results so far stay beside it.
 */
public final class OutputFile {
  private final WholeFile file;
  private final Streams streams;
  private boolean settled;

  private OutputFile(WholeFile file, Streams streams) {
    this.file = file;
    this.streams = streams;
  }

  /**
   * Runs a command into a file.
   *
   * @param fromFile whether the output holds messages that are nowhere else
   * @param rescue writes the finished rows that still wait, when the process is told to stop
   */
  public static Status write(
      String name,
      Streams streams,
      boolean fromFile,
      Runnable rescue,
      Function<OutputStream, Outcome> run) {
    Path given = WholeFile.path(name);
    try {
      if (Files.exists(given) && !Files.isRegularFile(given)) {
        try (OutputStream device = new FileOutputStream(given.toFile())) {
          return run.apply(device).status();
        }
      }
      OutputFile output = new OutputFile(new WholeFile(WholeFile.writable(name)), streams);
      Thread hook = new Thread(() -> output.interrupt(rescue));
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        Outcome outcome = run.apply(output.file.out());
        output.finish(outcome, Files.exists(given), fromFile);
        return outcome.status();
      } finally {
        output.leave(true);
        remove(hook);
      }
    } catch (IOException e) {
      throw WholeFile.cannotWrite(name, e.getMessage());
    }
  }

  private synchronized void finish(Outcome outcome, boolean exists, boolean fromFile)
      throws IOException {
    boolean worthKeeping = outcome.answered() || outcome.status() == Status.ANSWERED;
    if (!settled
        && outcome.intact()
        && (worthKeeping || (!exists && file.part().toFile().length() > 0))) {
      file.replace();
      settled = true;
    }
    leave(fromFile || outcome.answered());
  }

  private synchronized void interrupt(Runnable rescue) {
    try {
      if (!settled) {
        rescue.run();
      }
    } catch (Streams.OutputFailure e) {
      streams.complain("cannot write the output: " + e.getMessage());
    }
    leave(true);
  }

  private synchronized void leave(boolean keep) {
    if (!settled && file.abandon(keep)) {
      streams.complain("the results so far are in " + file.part());
    }
    settled = true;
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      // It finds the file settled.
    }
  }
}
