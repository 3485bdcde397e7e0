package org.deuring.schoof.internal.search;

import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The values that the trace may have modulo a power of one prime. If there are several, the modulus
 * is odd and they come in pairs ±t.
 */
public record TraceResidues(int prime, int modulus, IntList values) {
  public static TraceResidues exactly(int prime, int modulus, long value) {
    return new TraceResidues(
        prime, modulus, IntArrayList.newListWith(Math.floorMod(value, modulus)));
  }

  public static TraceResidues upToSign(int prime, long value) {
    int t = Math.floorMod(value, prime);
    return new TraceResidues(
        prime,
        prime,
        t == 0 ? IntArrayList.newListWith(0) : IntArrayList.newListWith(t, prime - t));
  }

  public boolean isExact() {
    return values.size() == 1;
  }
}
