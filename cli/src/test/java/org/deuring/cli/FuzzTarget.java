package org.deuring.cli;

import org.deuring.cli.output.Status;

/**
 * The entry point for Jazzer, outside CI: any file must give an answer or a clear error, through
 * the readers, the parser and the certificate reader. CONTRIBUTING.md has the command.
 */
public final class FuzzTarget {
  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] file) {
    for (String[] args :
        new String[][] {
          {"cm", "--input", "-", "--time-limit", "1", "--probable", "--json", "--threads", "1"},
          {"count", "--input", "-", "--time-limit", "0.2", "--threads", "1"},
          {"verify", "-", "--threads", "1"}
        }) {
      Run run = Run.withInput(file, args);
      if (run.status() == Status.INTERNAL_ERROR.code) {
        throw new AssertionError(run.out() + run.err());
      }
    }
  }
}
