package org.deuring.montgomery.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.deuring.montgomery.InvalidInputException;
import org.junit.jupiter.api.Test;

class HeapTest {
  @Test
  void refusesOnlyWhatPassesTheHeap() {
    long heap = Runtime.getRuntime().maxMemory();
    Heap.require((double) heap, "a job");
    String message =
        assertThrows(InvalidInputException.class, () -> Heap.require(heap + 1.0, "a job"))
            .getMessage();
    assertTrue(message.matches("a job needs more memory .* -Xmx\\d+[mg]"), message);
  }

  @Test
  void roundsTheOptionUp() {
    assertEquals("-Xmx128m", Heap.option(100 << 20));
    assertEquals("-Xmx12g", Heap.option(10.0 * (1 << 30)));
  }
}
