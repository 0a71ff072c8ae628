package org.armature.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.armature.part21.internal.Part21Format;
import org.armature.schema.internal.data.Population;
import org.armature.testing.Project;
import org.armature.text.internal.ArmFormat;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.io.Format;

/** The fuzzer's command line. Each failing input is saved under {@code target/fuzz}. */
public final class Fuzz {
  static final Path SAMPLES = Project.RESOURCES.resolve("fuzz");

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Map<String, Format> FORMATS =
      new TreeMap<>(Map.of("stp", new Part21Format(), "arm", new ArmFormat()));

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 3 || !FORMATS.containsKey(arguments[0])) {
      System.err.println(
          "usage: Fuzz "
              + String.join("|", FORMATS.keySet())
              + " SECONDS SEED [SAMPLE_FILE_OR_FOLDER...]");
      System.exit(2);
    }
    String extension = arguments[0];
    List<Path> places = Stream.of(arguments).skip(3).map(Path::of).toList();
    Fuzzer.Result result =
        fuzzer(extension, places)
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
  static Fuzzer fuzzer(String extension, List<Path> morePlaces) throws IOException {
    Pipeline target = new Pipeline(FORMATS.get(extension), SAMPLES.resolve("input." + extension));
    List<Path> places = new ArrayList<>(List.of(SAMPLES, Project.RESOURCES.resolve("part21")));
    places.addAll(morePlaces);
    List<byte[]> samples = new ArrayList<>();
    for (Path place : places) {
      for (Map.Entry<String, Format> format : FORMATS.entrySet()) {
        for (Path file : Project.files(place.toAbsolutePath().normalize(), "." + format.getKey())) {
          byte[] bytes = Files.readAllBytes(file);
          if (format.getKey().equals(extension)) {
            samples.add(bytes);
            continue;
          }
          Population population = new Pipeline(format.getValue(), file).read(bytes, new Findings());
          if (!population.isIncomplete()) {
            samples.add(target.write(population));
          }
        }
      }
    }
    return new Fuzzer(target, samples, PATIENCE);
  }
}
