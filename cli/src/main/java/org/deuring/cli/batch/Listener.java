package org.deuring.cli.batch;

/** Hears what one row says before its answer, in place of the terminal and standard output. */
public interface Listener {
  /** Takes the share of the work that is done, from 0 to 1. */
  void progress(double done);

  /** Takes what to add to the message if the row is stopped now. */
  void note(String note);

  /** Returns where a row with endless output writes. */
  Outlet outlet();
}
