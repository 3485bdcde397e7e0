package org.deuring.bench.tool;

import java.util.SortedMap;
import java.util.TreeMap;

/** One benchmark method, with one value for each of its parameters. */
record Case(String method, SortedMap<String, String> parameters) {
  /**
   * Returns a name such as {@code Count.count[sea-62-1]}, with values in their parameters' order.
   */
  String name() {
    String name = method.replaceFirst("^.*\\.(\\w+?)(?:Benchmark)?\\.(\\w+)$", "$1.$2");
    return parameters.isEmpty() ? name : name + "[" + String.join(",", parameters.values()) + "]";
  }

  Case with(String parameter, String value) {
    SortedMap<String, String> more = new TreeMap<>(parameters);
    more.put(parameter, value);
    return new Case(method, more);
  }
}
