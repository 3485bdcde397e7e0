package org.deuring.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The result for one row, ready to print. */
interface Answer {
  /** Writes the fields of the row's JSON object. */
  void writeFields(JsonGenerator json) throws IOException;

  /** Returns a few lines for a person, without a final newline. */
  String describe();

  /** Returns something that went wrong beside the answer, or null. */
  default @Nullable String complaint() {
    return null;
  }

  default Status status() {
    return Status.ANSWERED;
  }
}
