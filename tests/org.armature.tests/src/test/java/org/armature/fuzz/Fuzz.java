package org.armature.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armature.core.pipeline.FileFormat;
import org.armature.io.Packing;
import org.armature.schema.data.Population;
import org.armature.testing.Project;

/** The fuzzer's command line. Each failing input is saved under {@code target/fuzz}. */
public final class Fuzz {
  static final Path SAMPLES = Project.RESOURCES.resolve("fuzz");

  static final List<String> READERS = List.of("stp", "stpZ", "arm", "xmi", "exp");
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Path FAULTS = Project.RESOURCES.resolve("faults");

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 3 || !READERS.contains(arguments[0])) {
      System.err.println(
          "usage: Fuzz " + String.join("|", READERS) + " SECONDS SEED [SAMPLE_FILE_OR_FOLDER...]");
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

  /**
   * @param reader one of {@link #READERS}, which are named by their files' endings
   */
  static Fuzzer fuzzer(String reader, List<Path> morePlaces) throws IOException {
    if (reader.equals("exp")) {
      Path scratch = Project.ROOT.resolve("target/fuzz/schema-" + ProcessHandle.current().pid());
      return new Fuzzer(new SchemaCompilation(scratch), schemaSamples(morePlaces), PATIENCE);
    }
    Path name = Path.of("sample." + reader);
    FileFormat format = FileFormat.of(name);
    List<byte[]> samples = new ArrayList<>();
    for (byte[] sample : dataSamples(format, morePlaces)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream packed = Packing.pack(bytes, name)) {
        packed.write(sample);
      }
      samples.add(bytes.toByteArray());
    }
    if (reader.equals("stpZ")) {
      for (Path archive : Project.files(FAULTS, ".stpZ", ".ifczip")) {
        samples.add(Files.readAllBytes(archive));
      }
    }
    return new Fuzzer(new RoundTrip(format), samples, PATIENCE);
  }

  private static List<byte[]> schemaSamples(List<Path> morePlaces) throws IOException {
    List<Path> places =
        new ArrayList<>(List.of(FAULTS, Project.resources("engine"), Project.resources("export")));
    places.addAll(morePlaces);
    List<byte[]> samples = new ArrayList<>();
    for (Path place : places) {
      for (Path file : Project.files(place, ".exp")) {
        samples.add(Files.readAllBytes(file));
      }
    }
    return samples;
  }

  /** Samples in another format are converted, so that each format meets every kind of data. */
  private static List<byte[]> dataSamples(FileFormat format, List<Path> morePlaces)
      throws IOException {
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
    return samples;
  }
}
