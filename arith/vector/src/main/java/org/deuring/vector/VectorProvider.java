package org.deuring.vector;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deuring.montgomery.internal.HardwareFma;
import org.deuring.poly.internal.PrimeGroup;
import org.deuring.poly.internal.TransformProvider;

/** Offers {@link VectorPrimeGroup} where the JVM and the CPU make it fast. */
public final class VectorProvider implements TransformProvider {
  private final Map<Integer, PrimeGroup> groups = new ConcurrentHashMap<>();

  /** Called by the service loader. It must not touch the Vector API, which may be missing. */
  public VectorProvider() {}

  @Override
  public int width() {
    return HardwareFma.PRESENT && VectorPrimeGroup.WIDTH >= 4 ? VectorPrimeGroup.WIDTH : 0;
  }

  @Override
  public PrimeGroup group(int index) {
    return groups.computeIfAbsent(index, VectorPrimeGroup::of);
  }
}
