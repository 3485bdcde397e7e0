package org.deuring.schoof;

import java.util.List;

/**
 * The values that the trace may have modulo a power of one prime. If there are several, the modulus
 * is odd and they come in pairs ±t.
 */
record TraceResidues(int prime, int modulus, List<Integer> values) {
  static TraceResidues exactly(int prime, int modulus, long value) {
    return new TraceResidues(prime, modulus, List.of(Math.floorMod(value, modulus)));
  }

  static TraceResidues upToSign(int prime, long value) {
    int t = Math.floorMod(value, prime);
    return new TraceResidues(prime, prime, t == 0 ? List.of(0) : List.of(t, prime - t));
  }

  boolean isExact() {
    return values.size() == 1;
  }
}
