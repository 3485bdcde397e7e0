package org.deuring.cli.input;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A stream of rows. */
public interface RowSource extends Closeable {
  /** Returns null at the end. */
  @Nullable Row next() throws IOException;

  /** Tells whether more input is at hand, so that {@link #next} is unlikely to wait. */
  boolean isReady() throws IOException;
}
