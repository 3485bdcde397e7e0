package org.deuring.bench.peers;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.deuring.bench.host.Refusal;
import org.deuring.bench.host.Scratch;
import org.deuring.bench.host.Shell;

/**
 * A command beside a function of answers.gp, each on one thread. Cold is a whole process. Warm is
 * the best later pass over the same rows, fed to one process through pipes.
 *
 * @param key the JSON key that is compared; of a list, its length, and null is 0
 */
record CommandRace(
    String title,
    int size,
    String command,
    String header,
    String key,
    String function,
    IntFunction<List<String>> rows)
    implements Race {
  /** Ten times what GP takes to start. */
  private static final long LONG_RUN_NANOS = 200_000_000;

  private static final int LEAST_PASSES = 3;
  private static final long WARM_UP_NANOS = 4_000_000_000L;

  @Override
  public Result run(int count) throws IOException {
    List<String> input = rows.apply(count);
    try (Scratch scratch = Scratch.create()) {
      Path data =
          Files.write(
              scratch.file("rows"),
              input.stream().map(row -> "[" + row.replace('\t', ',') + "]").toList());
      String script =
          Shell.resource(Race.class, "answers.gp")
              + "foreach(readvec(\""
              + data
              + "\"), row, print(call("
              + function
              + ", row)))\n";
      return beside(
          input,
          () -> Shell.run(List.of("gp", "-q", "-f", "-s", "2G", "-D", "nbthreads=1"), script));
    }
  }

  /** Takes a peer that gives one line for each row. */
  Result beside(List<String> input, Supplier<String> peer) throws IOException {
    String body = String.join("\n", input) + "\n";
    List<String> launcher =
        List.of(
            Shell.ROOT.resolve("deuring").toString(),
            command,
            "--input",
            "-",
            "--json",
            "--threads",
            "1");
    long start = System.nanoTime();
    String theirs = peer.get();
    long middle = System.nanoTime();
    String ours = Shell.run(launcher, header + "\n" + body);
    long end = System.nanoTime();
    List<String> answers = answers(ours);
    boolean agrees = answers.size() == input.size() && answers.equals(theirs.lines().toList());
    return new Result(
        (double) (middle - start),
        (double) (end - middle),
        warm(launcher, body, input.size()),
        middle - start > LONG_RUN_NANOS,
        agrees);
  }

  private List<String> answers(String output) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    // An answer repeats its input, which may be a long class polynomial.
    mapper
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build());
    List<String> answers = new ArrayList<>();
    for (String line : output.lines().toList()) {
      JsonNode value = mapper.readTree(line).path(key);
      answers.add(value.isArray() ? "" + value.size() : value.asText("0"));
    }
    return answers;
  }

  private double warm(List<String> launcher, String body, int count) throws IOException {
    Process process =
        new ProcessBuilder(launcher).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    try (OutputStream in = process.getOutputStream();
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      in.write((header + "\n").getBytes(StandardCharsets.UTF_8));
      long best = Long.MAX_VALUE;
      long start = System.nanoTime();
      for (int pass = 0; pass < LEAST_PASSES || System.nanoTime() - start < WARM_UP_NANOS; pass++) {
        long before = System.nanoTime();
        CompletableFuture<Void> feeding = CompletableFuture.runAsync(() -> feed(in, bytes));
        for (int i = 0; i < count; i++) {
          if (out.readLine() == null) {
            throw new Refusal("deuring " + command + " ended early");
          }
        }
        best = Math.min(best, System.nanoTime() - before);
        feeding.join();
      }
      return (double) best;
    } finally {
      process.destroy();
    }
  }

  private static void feed(OutputStream in, byte[] bytes) {
    try {
      in.write(bytes);
      in.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
