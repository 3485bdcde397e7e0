package org.deuring.bench.tool;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;

/** JMH's JSON for one case. */
record Measurement(JsonNode json) {
  static List<Measurement> listOf(JsonNode array) {
    List<Measurement> measurements = new ArrayList<>();
    array.forEach(entry -> measurements.add(new Measurement(entry)));
    return measurements;
  }

  String name() {
    Case benchmark = new Case(json.path("benchmark").asText(), new TreeMap<>());
    for (var parameter : json.path("params").properties()) {
      benchmark = benchmark.with(parameter.getKey(), parameter.getValue().asText());
    }
    return benchmark.name();
  }

  /** Returns each fork's mean, in nanoseconds. Iterations of one fork are not independent. */
  double[] forks() {
    JsonNode metric = json.path("primaryMetric");
    double unit =
        switch (metric.path("scoreUnit").asText()) {
          case "ns/op" -> 1;
          case "us/op" -> 1e3;
          case "ms/op" -> 1e6;
          case "s/op" -> 1e9;
          default -> Double.NaN;
        };
    double[] means = new double[metric.path("rawData").size()];
    for (int fork = 0; fork < means.length; fork++) {
      JsonNode iterations = metric.path("rawData").path(fork);
      for (JsonNode iteration : iterations) {
        means[fork] += unit * iteration.asDouble() / iterations.size();
      }
    }
    return means;
  }

  boolean hasTimes() {
    return forks().length > 0
        && Arrays.stream(forks()).allMatch(time -> time > 0 && Double.isFinite(time));
  }

  /** Returns the geometric mean of the forks. */
  double nanoseconds() {
    return StatUtils.geometricMean(forks());
  }

  /** Returns the allocation per operation, or NaN if it was not measured. */
  double bytes() {
    return json.path("secondaryMetrics")
        .path("gc.alloc.rate.norm")
        .path("score")
        .asDouble(Double.NaN);
  }

  /** Returns the same in whole bytes. */
  String allocation() {
    return Double.isNaN(bytes()) ? "" : String.format(Locale.ROOT, "%,d B", Math.round(bytes()));
  }
}
