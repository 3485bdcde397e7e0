package org.deuring.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.deuring.cli.ClusterCensus;
import org.deuring.cli.ClusterCensus.Request;
import org.deuring.cmtest.Census;
import org.deuring.formats.CheckpointFormat;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** {@code deuring census} for spark-submit. */
public final class CensusJob {
  /** Enough that executors which join late still find work. */
  private static final int LEAST_RANGES = 64;

  private static final int RANGES_PER_CORE = 4;

  /** What a lost executor may cost, until the driver would have too many tasks. */
  private static final double SECONDS_PER_RANGE = 120;

  private static final int MOST_RANGES = 200_000;

  private final SparkContext spark;
  private final Request request;
  private final RangeTask task;
  private final CheckpointFormat format;
  private final Coverage coverage;

  private CensusJob(SparkContext spark, Request request) {
    this.spark = spark;
    this.request = request;
    task = new RangeTask(request.curve(), request.minimal(), request.countPoints());
    format = task.format();
    coverage = new Coverage(new NormRange(request.from(), request.bound()));
  }

  /** Takes the options of {@code deuring census}. */
  public static void main(String[] args) {
    System.setProperty("deuring.progress", "false"); // Spark shows its own.
    int status = run(System.out, System.err, args);
    if (SparkEnv.get() != null) {
      SparkContext.getOrCreate().stop();
    }
    // YARN takes an exit with status 0 for a crash, so success just returns.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Spark starts only after the input has been checked. */
  static int run(OutputStream out, PrintStream err, String... args) {
    return ClusterCensus.run(CensusJob::census, out, err, args);
  }

  private static Census census(Request request) {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "deuring census");
    if (!settings.contains("spark.master")) {
      throw new InvalidInputException("no Spark master is set: start this with spark-submit");
    }
    try {
      return new CensusJob(SparkContext.getOrCreate(settings), request).census();
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot use the checkpoint folder " + request.folder() + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the census was interrupted");
    }
  }

  private Census census() throws IOException, InterruptedException {
    String folder = request.folder();
    try (RangeStore store =
        folder == null ? null : new RangeStore(folder, spark.hadoopConfiguration(), format)) {
      if (store != null) {
        store.forEach(coverage::add);
      }
      List<NormRange> ranges = plan(coverage.gaps());
      if (!ranges.isEmpty()) {
        sweep(ranges, store);
      }
    }
    return coverage.total();
  }

  private List<NormRange> plan(List<NormRange> gaps) {
    double seconds = gaps.stream().mapToDouble(NormRange::seconds).sum();
    int least = Math.max(LEAST_RANGES, RANGES_PER_CORE * spark.defaultParallelism());
    int count =
        request.ranges() > 0
            ? request.ranges()
            : (int) Math.max(least, Math.min(MOST_RANGES, seconds / SECONDS_PER_RANGE));
    return gaps.stream()
        .flatMap(
            gap ->
                gap.split((int) Math.max(1, Math.round(count * gap.seconds() / seconds))).stream())
        .toList();
  }

  /** Results are stored as they come, and not on the scheduler's thread, which must not wait. */
  private void sweep(List<NormRange> ranges, @Nullable RangeStore store)
      throws IOException, InterruptedException {
    BlockingQueue<byte[]> results = new LinkedBlockingQueue<>();
    spark.setInterruptOnCancel(true);
    SimpleFutureAction<BoxedUnit> job =
        spark.submitJob(
            JavaSparkContext.fromSparkContext(spark).parallelize(ranges, ranges.size()).rdd(),
            task,
            CollectionConverters.asScala(
                    IntStream.range(0, ranges.size()).<Object>mapToObj(i -> i).toList())
                .toSeq(),
            (partition, result) -> {
              results.add(result);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
    try {
      for (int left = ranges.size(); left > 0; ) {
        boolean ended = job.isCompleted();
        byte[] result = results.poll(ended ? 0 : 1, TimeUnit.SECONDS);
        if (result != null) {
          Census part = format.read(new ByteArrayInputStream(result), "from an executor");
          if (store != null) {
            store.save(part);
          }
          coverage.add(part);
          left--;
        } else if (ended) {
          String cause = String.valueOf(job.value().get().failed().get().getMessage());
          throw new InvalidInputException(
              "Spark gave up with "
                  + left
                  + " ranges left: "
                  + cause.lines().findFirst().orElse(""));
        }
      }
    } finally {
      if (!coverage.gaps().isEmpty() && !job.isCompleted()) {
        job.cancel();
      }
    }
  }
}
