package org.armature.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.core.pipeline.FileFormat;
import org.armature.schema.data.Population;
import org.armature.testing.Project;

/** The fuzzer's command line. Each failing input is saved under {@code target/fuzz}. */
public final class Fuzz {
  static final Path SAMPLES = Project.RESOURCES.resolve("fuzz");

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    FileFormat format = arguments.length < 3 ? null : FileFormat.of(Path.of("a." + arguments[0]));
    if (format == null) {
      System.err.println("usage: Fuzz stp|arm|xmi SECONDS SEED [SAMPLE_FILE_OR_FOLDER...]");
      System.exit(2);
    }
    String extension = arguments[0];
    List<Path> places = Stream.of(arguments).skip(3).map(Path::of).toList();
    Fuzzer.Result result =
        fuzzer(format, places)
            .run(
                Long.parseLong(arguments[2]),
                Long.MAX_VALUE,
                Duration.ofSeconds(Long.parseLong(arguments[1])));
    Path folder = Files.createDirectories(Project.ROOT.resolve("target/fuzz"));
    int count = 0;
    for (Fuzzer.Failure failure : result.failures()) {
      System.out.println(
          Files.write(
              folder.resolve(arguments[2] + "-" + ++count + "." + extension), failure.input()));
      failure.cause().printStackTrace(System.out);
    }
    System.out.println(result.runs() + " inputs, " + count + " kinds of failure");
    System.exit(count == 0 ? 0 : 1);
  }

  /** Samples in another format are converted, so that each format meets every kind of data. */
  static Fuzzer fuzzer(FileFormat format, List<Path> morePlaces) throws IOException {
    List<Path> places =
        new ArrayList<>(
            List.of(
                SAMPLES, Project.resources("part21"), Project.resources("check").resolve("sound")));
    places.addAll(morePlaces);
    List<byte[]> samples = new ArrayList<>();
    for (Path file : places.stream().flatMap(place -> Project.files(place, "").stream()).toList()) {
      FileFormat own = FileFormat.of(file);
      if (own == format) {
        samples.add(Files.readAllBytes(file));
      } else if (own != null) {
        Population population = RoundTrip.read(Files.readAllBytes(file), own).population();
        if (!population.isIncomplete()) {
          samples.add(RoundTrip.write(population, format));
        }
      }
    }
    return new Fuzzer(new RoundTrip(format), samples, PATIENCE);
  }
}
