package org.deuring.cli.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Tells a reader that has gone from other failures. Java gives only a message, in any language. */
final class ClosedPipe {
  private ClosedPipe() {}

  static boolean caused(String message) {
    return message.matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*")
        || message.equals(localMessage());
  }

  /** Breaks a pipe on purpose, to hear what this system calls that. */
  private static String localMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException broken) {
      return String.valueOf(broken.getMessage());
    }
  }
}
