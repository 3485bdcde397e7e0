package org.deuring.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.deuring.cli.output.Streams;

/** Runs each command briefly, so that the launcher can archive the classes that they load. */
public final class Training {
  private Training() {}

  public static void main(String[] args) {
    run("", "cm", "--field", "a^2-a-1", "[1,-1,a,-2*a,a]");
    run(
        "field\tainvs\tminpoly\na^4+1\t[a/2,3]\n\ty^2=x^3-x\n\t\tx^2+191025*x-121287375\n",
        "cm",
        "--input",
        "-",
        "--json");
    run("", "cm", "--field", "Q(sqrt(5))", "y^2=4x^3+sqrt(5)*x+1");
    run("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"cm\",\"params\":{\"j\":0}}\n", "serve");
    run("", "classpoly", "-9867");
    run("", "classpoly", "-1200003", "--mod", "1009");
    run("minpoly\tbound\nx^3-12*x^2+8\t9000\n", "census", "--input", "-", "--json");
    run("p\tainvs\n2^61-1\t[1,2]\n2^107-1\t[1,2]\n", "count", "--input", "-", "--json");
    run(
        """
        p\tmodulus\tainvs
        2\ta^71+a^6+1\t[1,0,0,0,a]
        3\ta^97+a^12+2\t[0,1,0,0,a]
        7\ta^36+a^9+2\t[1,a]
        17\ta^23+a^4+5\t[1,a]
        """,
        "count",
        "--input",
        "-",
        "--json");
    run(
        "field\tainvs\n\t[-10^12,10^18+9]\na^3-a-1\t[a,54]\n",
        "conductor",
        "--input",
        "-",
        "--json");
    run(
        "field\tgenerators\na^5-a-1\t[1000*a+3]\na^3-a-1\t9100*a^2-720*a+48100\n",
        "ideal",
        "--input",
        "-",
        "--json");
    run("p\ta\tfrom\n2^89-1\t-3\t1\n", "search", "--input", "-", "--json");
    run("p\tdiscriminant\n2^127-1\t-20351\n", "construct", "--input", "-", "--json");
    String splitPrime =
        "28948022309329048855892746252171976995984603390820233502348358315428031319007";
    run("", "construct", "--p", splitPrime, "--discriminant", "-600031");
    for (String command : new String[] {"isogenies", "torsion", "qcurve"}) {
      run(
          "field\tainvs\na^3-a-1\t[1,0,1,4,-6]\na^2+1\t[1-a,-a,-a,0,0]\n",
          command,
          "--input",
          "-",
          "--json");
    }
    run("n\n2^255-19\n", "prime", "--input", "-", "--json");
    run("", "inspect", "--p", "2^89-1", "[-1,0]");
  }

  private static void run(String input, String... args) {
    var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    var unused = Main.run(new Streams(in, System.out, System.err), args);
  }
}
