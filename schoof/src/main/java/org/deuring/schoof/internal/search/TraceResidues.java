package org.deuring.schoof.internal.search;

/**
 * The values that the trace may have modulo a power of one prime. If there are several, the modulus
 * is odd and they come in pairs ±t.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares it.
public record TraceResidues(int prime, int modulus, int[] values) {
  public static TraceResidues exactly(int prime, int modulus, long value) {
    return new TraceResidues(prime, modulus, new int[] {Math.floorMod(value, modulus)});
  }

  public static TraceResidues upToSign(int prime, long value) {
    int t = Math.floorMod(value, prime);
    return new TraceResidues(prime, prime, t == 0 ? new int[] {0} : new int[] {t, prime - t});
  }

  public boolean isExact() {
    return values.length == 1;
  }
}
