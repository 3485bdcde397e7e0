package org.deuring.bench;

import java.util.SplittableRandom;
import org.deuring.schoof.internal.search.KeyTable;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Storing baby steps and looking up as many giant steps, beside Eclipse Collections' map. */
@SuppressWarnings("NullAway.Init")
public class KeyTableBenchmark extends Suite {
  @Param({"1000", "30000", "1000000"})
  public int size;

  private long[] babies;
  private long[] giants;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    babies = random.longs(size).toArray();
    giants = random.longs(size).toArray();
    giants[3] = babies[7];
    check(keyTable() == 7 && primitiveMap() == 7);
  }

  @Benchmark
  public int keyTable() {
    int[] found = new int[1];
    KeyTable.of(babies).orElseThrow().forEachMatch(giants, (giant, baby) -> found[0] += baby);
    return found[0];
  }

  @Benchmark
  public int primitiveMap() {
    LongIntHashMap map = new LongIntHashMap(size);
    for (int i = 0; i < size; i++) {
      map.put(babies[i], i);
    }
    int found = 0;
    for (long giant : giants) {
      found += map.getIfAbsent(giant, 0);
    }
    return found;
  }
}
