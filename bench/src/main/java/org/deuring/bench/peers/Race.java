package org.deuring.bench.peers;

import java.io.IOException;

/** One kind of work that both we and a peer do, at a size and at ten times that. */
interface Race {
  /**
   * The times in nanoseconds, and whether the answers agree.
   *
   * @param comparesWarm false if so much of the peer's time is start-up that it would flatter us
   */
  record Result(double peer, double cold, double warm, boolean comparesWarm, boolean agrees) {}

  /** Says what the size counts. */
  String title();

  int size();

  Result run(int size) throws IOException;
}
