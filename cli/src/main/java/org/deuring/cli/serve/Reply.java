package org.deuring.cli.serve;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers the responses to one line: a single request, or a batch, whose order they keep. */
final class Reply {
  private final @Nullable ByteArrayOutputStream[] responses;
  private final boolean isBatch;
  private final Consumer<@Nullable ByteArrayOutputStream> whenComplete;
  private int missing;

  /** The consumer gets null if there is nothing to send, as after notifications. */
  Reply(int requests, boolean isBatch, Consumer<@Nullable ByteArrayOutputStream> whenComplete) {
    responses = new ByteArrayOutputStream[requests];
    missing = requests;
    this.isBatch = isBatch;
    this.whenComplete = whenComplete;
  }

  void set(int index, @Nullable ByteArrayOutputStream response) {
    synchronized (this) {
      responses[index] = response;
      if (--missing > 0) {
        return;
      }
    }
    whenComplete.accept(isBatch ? joined() : response);
  }

  private @Nullable ByteArrayOutputStream joined() {
    ByteArrayOutputStream array = new ByteArrayOutputStream();
    for (ByteArrayOutputStream response : responses) {
      if (response != null) {
        array.write(array.size() == 0 ? '[' : ',');
        array.writeBytes(response.toByteArray());
      }
    }
    if (array.size() == 0) {
      return null;
    }
    array.write(']');
    return array;
  }
}
