package org.deuring.vector;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deuring.montgomery.internal.lanes.HardwareFma;
import org.deuring.poly.internal.residue.PrimeGroup;
import org.deuring.poly.internal.residue.RowGroup;
import org.deuring.poly.internal.residue.TransformProvider;

/** Offers the {@link VectorGroup}s where the JVM and the CPU make them fast. */
public final class VectorProvider implements TransformProvider {
  private final Map<Integer, PrimeGroup> groups = new ConcurrentHashMap<>();
  private final Map<Integer, RowGroup> blockGroups = new ConcurrentHashMap<>();

  /** Called by the service loader. It must not touch the Vector API, which may be missing. */
  public VectorProvider() {}

  @Override
  public int width() {
    return HardwareFma.PRESENT && VectorGroup.WIDTH >= 4 ? VectorGroup.WIDTH : 0;
  }

  /** Returns the number of lanes in its groups, even where they are slow. */
  public int vectorLength() {
    return VectorGroup.WIDTH;
  }

  @Override
  public PrimeGroup group(int index) {
    return groups.computeIfAbsent(index, VectorPrimeGroup::new);
  }

  @Override
  public RowGroup blockGroup(int index) {
    return blockGroups.computeIfAbsent(index, VectorBlockGroup::new);
  }
}
