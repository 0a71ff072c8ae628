package org.armature.core.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.core.Conversion;
import org.armature.core.Level;
import org.armature.core.internal.Schemas;
import org.armature.io.AtomicFile;
import org.armature.io.Packing;
import org.armature.mapping.ArmToMim;
import org.armature.mapping.MappingResult;
import org.armature.mapping.MimToArm;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Writes data that has been read in another format, and at another level if asked. */
public final class Converter {
  private record Result(Map<String, Integer> leftBehind, List<String> notes, List<Finding> findings)
      implements Conversion {}

  /** The input has errors that writing it would turn into loss. */
  public static final class Refusal extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> errors;

    Refusal(Path file, List<Finding> errors) {
      super(
          file
              + ": not written, since a part of it cannot be read and would be lost"
              + (errors.isEmpty() ? "" : "; the first error is at " + errors.get(0)));
      this.errors = errors;
    }

    public List<Finding> errors() {
      return errors;
    }
  }

  private Converter() {}

  /**
   * @param level null to keep the level, unless ARM data goes to Part 21 from elsewhere
   */
  public static Conversion write(LoadedFile source, Path target, @Nullable Level level)
      throws IOException {
    FileFormat format = formatFor(target);
    List<Finding> found =
        requireWhole(source).stream()
            .filter(finding -> !finding.rule().equals(StructuralRule.UNKNOWN_SCHEMA.id()))
            .toList();
    boolean arm = Schemas.isBundledArm(source.population().schema());
    boolean toMim =
        level == Level.MIM
            || level == null
                && arm
                && format == FileFormat.PART21
                && source.format() != FileFormat.PART21;
    MappingResult mapped = new MappingResult(source.population(), Map.of(), List.of());
    if (toMim && arm) {
      source.structureChecked();
      mapped = ArmToMim.convert(source.population());
    } else if (level == Level.ARM && source.isMim()) {
      source.structureChecked();
      mapped = MimToArm.convert(source.population());
    } else if (level != null && !arm && !source.isMim()) {
      throw new InputException(
          source.file()
              + ": the schema "
              + source.population().choice().name()
              + " has no mapping to the "
              + level
              + " of the bundled modules");
    }
    Population population = mapped.population();
    population.imports().replaceAll(path -> rebase(path, source.file(), target));
    AtomicFile.write(
        target,
        out -> {
          try (OutputStream packed = Packing.pack(out, target)) {
            format.format().write(population, packed);
          }
        });
    return new Result(mapped.leftBehind(), mapped.notes(), found);
  }

  public static FileFormat formatFor(Path target) throws InputException {
    FileFormat format = FileFormat.of(target);
    if (format == null) {
      throw new InputException(
          target
              + ": cannot tell which format to write; the name should end in "
              + FileFormat.ENDINGS);
    }
    return format;
  }

  /** Gives the findings so far, unless they show that a part of the file was not read. */
  public static List<Finding> requireWhole(LoadedFile source) throws Refusal {
    List<Finding> found = source.findings().sorted();
    boolean syntaxError =
        found.stream()
            .anyMatch(
                finding ->
                    finding.severity() == Severity.ERROR
                        && finding.rule().equals(StructuralRule.SYNTAX.id()));
    if (syntaxError || source.population().isIncomplete() || shadowsExternal(source)) {
      source.structureChecked();
      throw new Refusal(
          source.file(),
          source.findings().sorted().stream()
              .filter(
                  finding ->
                      finding.severity() == Severity.ERROR
                          || source.population().choice().standIn() && !syntaxError)
              .toList());
    }
    return found;
  }

  /**
   * Whether references lead to an instance whose name an external one has too. The external ones
   * are written first, and would then take those references over.
   */
  private static boolean shadowsExternal(LoadedFile source) {
    Population population = source.population();
    Set<String> external = new HashSet<>();
    population.envelope().references().forEach(reference -> external.add(reference.name()));
    for (Instance instance : external.isEmpty() ? List.<Instance>of() : population.ownInstances()) {
      if (external.contains(instance.name())) {
        Referrers referrers = source.context().referrers();
        if (referrers.start(instance) < referrers.end(instance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** An import is relative to its file, so it must change when the file moves to another folder. */
  private static String rebase(String imported, Path from, Path to) {
    Path oldFolder = from.toAbsolutePath().normalize().resolveSibling("");
    Path newFolder = to.toAbsolutePath().normalize().resolveSibling("");
    if (oldFolder.equals(newFolder) || Path.of(imported).isAbsolute()) {
      return imported;
    }
    Path file = oldFolder.resolve(imported).normalize();
    return (Objects.equals(file.getRoot(), newFolder.getRoot()) ? newFolder.relativize(file) : file)
        .toString()
        .replace(java.io.File.separatorChar, '/');
  }
}
