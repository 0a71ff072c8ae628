package org.armature.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.armature.core.pipeline.Converter;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.ReadRequest;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.testing.Populations;
import org.armature.validation.FileReport;
import org.armature.validation.InputException;

/**
 * Reads, validates, checks, writes in every format, and demands that what is written reads back
 * equal.
 */
final class RoundTrip implements Fuzzer.Target {
  private static final Pipeline PIPELINE = new Pipeline(Options.DEFAULT.withEffort(1, false));

  private final FileFormat format;

  RoundTrip(FileFormat format) {
    this.format = format;
  }

  @Override
  public void run(byte[] input) throws IOException {
    LoadedFile loaded = read(input, format);
    FileReport report = PIPELINE.validate(loaded);
    PIPELINE.check(read(input, format));
    Population population = loaded.population();
    if (population.isIncomplete()) {
      if (report.findings().isEmpty()) {
        throw new AssertionError("data was dropped without a finding");
      }
    } else if (isWritable(loaded)) {
      // Part 21 takes in what is imported, so only the same format gives the same instances.
      for (FileFormat other :
          population.imports().isEmpty() ? List.of(FileFormat.values()) : List.of(format)) {
        requireEqual(population, write(population, other), other);
      }
    }
  }

  private static boolean isWritable(LoadedFile file) {
    try {
      Converter.requireWhole(file);
      return true;
    } catch (Converter.Refusal refused) {
      return false;
    }
  }

  private static void requireEqual(Population population, byte[] written, FileFormat format)
      throws IOException {
    LoadedFile back;
    try {
      back = read(written, format);
    } catch (InputException e) {
      throw new Fuzzer.Mismatch(format + " output is refused", e.getMessage());
    }
    if (back.population().isIncomplete()) {
      throw new Fuzzer.Mismatch(
          format + " output cannot be read", back.findings().sorted().toString());
    }
    List<String> before = content(population);
    List<String> after = content(back.population());
    if (format == FileFormat.ARM && population.instances().stream().anyMatch(RoundTrip::isInline)) {
      // An inline instance moves to where its holder stands.
      before = unordered(before);
      after = unordered(after);
    }
    for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
      String was = i < before.size() ? before.get(i) : "nothing";
      String is = i < after.size() ? after.get(i) : "nothing";
      if (!was.equals(is)) {
        throw new Fuzzer.Mismatch(format + " output differs", was + " became " + is);
      }
    }
  }

  private static boolean isInline(Instance instance) {
    return instance.origin() != null && instance.origin().holder() != null;
  }

  private static List<String> unordered(List<String> content) {
    return content.stream().map(line -> line.replaceAll("@\\d+", "@")).sorted().toList();
  }

  /** Part 21 cannot keep a dangling name that is a word. */
  private static List<String> content(Population population) {
    return Populations.content(population).stream()
        .map(line -> line.replaceAll("(?s)Unresolved\\[name=.*?]>", "?"))
        .toList();
  }

  /** A damaged import may name any path, so only the folder of the samples is opened. */
  static LoadedFile read(byte[] input, FileFormat format) throws IOException {
    Path file = Fuzz.SAMPLES.resolve("input." + format.endings().get(0));
    ReadRequest.Opener opener =
        path -> {
          if (!path.toAbsolutePath().normalize().startsWith(Fuzz.SAMPLES)) {
            throw new NoSuchFileException(path.toString());
          }
          return path.equals(file) ? new ByteArrayInputStream(input) : Files.newInputStream(path);
        };
    return PIPELINE.read(file, opener, PIPELINE.settings(() -> false));
  }

  static byte[] write(Population population, FileFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.format().write(population, out);
    return out.toByteArray();
  }
}
