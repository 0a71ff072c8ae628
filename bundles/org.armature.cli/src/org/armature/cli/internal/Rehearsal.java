package org.armature.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.armature.cli.Main;
import org.armature.core.pipeline.Batch;

/**
 * Runs the common commands on sample files in the given folder. The launcher has Java record the
 * classes that this loads, so that later runs find them ready in a class-data archive.
 */
public final class Rehearsal {
  private static final Pattern CHECKING =
      Pattern.compile(
          "(org/armature/(check|cli|core/(internal|pipeline)|engine|io|part21|report|schema|step|validation|mapping/internal/(read|modules)|express/(program|internal/(codec|store)))/[^-]*)\\.class");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    run(Path.of(arguments[0]));
    loadOwnClasses(Path.of(System.getProperty("java.class.path")).resolveSibling(""));
  }

  /** A real file takes far more paths through these than the samples do. */
  private static void loadOwnClasses(Path lib) throws IOException {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(lib, "*.jar")) {
      for (Path jar : jars) {
        try (ZipFile content = new ZipFile(jar.toFile())) {
          content.stream()
              .map(entry -> CHECKING.matcher(entry.getName()))
              .filter(Matcher::matches)
              .forEach(name -> load(name.group(1).replace('/', '.')));
        }
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Gives the exit status of each command. */
  public static List<Integer> run(Path folder) throws IOException {
    for (String name :
        List.of("rehearsal.arm", "rehearsal.exp", "rehearsal.stp", "rehearsal-solid.stp")) {
      try (InputStream sample = Rehearsal.class.getResourceAsStream(name)) {
        Files.copy(sample, folder.resolve(name));
      }
    }
    String arm = folder.resolve("rehearsal.arm").toString();
    String mim = folder.resolve("mim.stp").toString();
    String step = folder.resolve("rehearsal.stp").toString();
    List<List<String>> commands =
        List.of(
            List.of("validate", arm),
            List.of("convert", arm, mim),
            List.of(
                "validate",
                "--format",
                "json",
                "--output",
                folder.resolve("report.json").toString(),
                mim,
                arm),
            List.of("check", mim, folder.resolve("rehearsal-solid.stp").toString()),
            List.of("check", "--output", folder.resolve("report.json").toString(), mim),
            List.of("show", mim),
            // Twice, since the second run takes the schema from the cache.
            List.of("validate", "--schema-path", folder.toString(), step),
            List.of("check", "--schema-path", folder.toString(), step));
    Batch.anticipate(List.of(step));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return commands.stream()
        .map(command -> Main.run(command.toArray(String[]::new), nowhere, nowhere))
        .toList();
  }
}
