package org.armature.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.armature.cli.Main;

/** The result of running the command line within this JVM. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Fails, showing the output, unless the run ended with this status. */
  public Cli expect(int wanted) {
    assertEquals(wanted, status, out + err);
    return this;
  }
}
