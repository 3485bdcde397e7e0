package org.deuring.bench.tool;

import java.util.ArrayList;
import java.util.List;
import org.deuring.bench.IntegerRivals;
import org.deuring.poly.PolyRivals;
import picocli.CommandLine.Command;

/** Each field gets a JVM of its own, so that no kernel is compiled for another's calls. */
@Command(
    name = "crossovers",
    description = "Measure the sizes from which the faster algorithms win.")
final class CrossoversCommand implements Runnable {
  @Override
  public void run() {
    System.out.println(Machine.detect());
    for (int bits : new int[] {12, 62, 64, 100, 128, 256}) {
      show("F_p, " + bits + " bits", Shell.ownClass(PolyRivals.class, "" + bits, "1"));
    }
    for (int bits : new int[] {128, 256}) {
      List<String> command = new ArrayList<>(Shell.ownClass(PolyRivals.class, "" + bits, "1"));
      command.remove(Shell.VECTOR_API);
      show("F_p, " + bits + " bits, without the Vector API", command);
    }
    show("F_p^3, 40 bits", Shell.ownClass(PolyRivals.class, "40", "3"));
    show("Integers", Shell.ownClass(IntegerRivals.class));
  }

  private static void show(String title, List<String> command) {
    List<String> waiting = new ArrayList<>(command);
    // With the compiler in the foreground, no rival is timed while its code is still in the queue.
    waiting.addAll(1, List.of("-Xbatch", "-XX:+UseSerialGC", "-Xmn32m"));
    System.out.println("\n" + title + "\n" + Shell.run(waiting, ""));
  }
}
