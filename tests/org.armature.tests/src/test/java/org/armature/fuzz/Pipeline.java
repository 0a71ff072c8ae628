package org.armature.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.armature.model.internal.BundledSchemas;
import org.armature.part21.internal.Part21Format;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.data.Population;
import org.armature.schema.internal.data.SchemaChoice;
import org.armature.testing.Populations;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.io.Format;
import org.armature.validation.internal.io.Packing;
import org.armature.validation.internal.io.ReadRequest;
import org.armature.validation.internal.structure.StructureCheck;

/** Reads, checks structure and rules, writes, and demands that what is written reads back equal. */
record Pipeline(Format format, Path file) implements Fuzzer.Target {
  private static final Check.Settings ONE_THREAD =
      new Check.Settings(1, rule -> false, () -> false, null);

  @Override
  public void run(byte[] input) throws IOException {
    Findings findings = new Findings();
    Population population = read(input, findings);
    Check check = new Check(population, findings, ONE_THREAD);
    StructureCheck.run(check);
    (population.schema() == BundledSchemas.arm()
            ? BundledSchemas.armRules()
            : BundledSchemas.mimRules())
        .check(check);
    if (population.isIncomplete()) {
      // Without the file's schema, named attributes have no slots, which is no fault of the file.
      boolean excused = population.choice().standIn() && !(format instanceof Part21Format);
      if (!excused
          && findings.sorted().stream()
              .noneMatch(finding -> finding.severity() == Severity.ERROR)) {
        throw new AssertionError("data was dropped without an error");
      }
      return;
    }
    byte[] written = write(population);
    Population back;
    Findings again = new Findings();
    try {
      back = read(written, again);
    } catch (InputException e) {
      throw new AssertionError("what was written is refused", e);
    }
    if (back.isIncomplete()) {
      throw new AssertionError("what was written cannot be read: " + again.sorted());
    }
    List<String> before = Populations.content(population);
    List<String> after = Populations.content(back);
    if (!before.equals(after)) {
      List<String> lost = before.stream().filter(line -> !after.contains(line)).limit(1).toList();
      List<String> gained = after.stream().filter(line -> !before.contains(line)).limit(1).toList();
      throw new AssertionError("writing turned " + lost + " into " + gained);
    }
  }

  Population read(byte[] input, Findings findings) throws IOException {
    ReadRequest request =
        new ReadRequest(
            file, null, (names, place, sink) -> choose(names), this::openBeside, ONE_THREAD);
    return format.read(Packing.unpack(new ByteArrayInputStream(input), file), request, findings);
  }

  byte[] write(Population population) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(population, out);
    return out.toByteArray();
  }

  /** A damaged import may name any path, so only the folder of the samples is opened. */
  private InputStream openBeside(Path imported) throws IOException {
    if (!imported.toAbsolutePath().normalize().startsWith(file.getParent())) {
      throw new NoSuchFileException(imported.toString());
    }
    return Files.newInputStream(imported);
  }

  private static SchemaChoice choose(List<String> names) {
    String name = names.isEmpty() ? "" : Names.lower(names.get(0));
    return name.equals("arm") || name.equals("armature_arm")
        ? SchemaChoice.of(BundledSchemas.arm())
        : new SchemaChoice(BundledSchemas.mim(), "mim", !name.equals("mim"));
  }
}
