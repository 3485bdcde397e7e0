package org.deuring.bench.peers;

import java.io.IOException;

/** One kind of work that both we and a peer do, at a size and at ten times that. */
interface Race {
  /** The times in nanoseconds, and whether the answers agree. */
  record Result(double peer, double cold, double warm, boolean agrees) {}

  /** Says what the size counts. */
  String title();

  int size();

  Result run(int size) throws IOException;
}
