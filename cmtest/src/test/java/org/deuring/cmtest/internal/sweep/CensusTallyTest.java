package org.deuring.cmtest.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.deuring.cmtest.Census;
import org.junit.jupiter.api.Test;

class CensusTallyTest {
  @Test
  void bandsCoverEveryNorm() {
    for (long norm = 2; norm < 5000; norm++) {
      int band = CensusTally.bandOf(norm);
      assertFalse(norm > Census.bandEnd(band) || norm <= Census.bandEnd(band - 1));
    }
  }
}
