package org.armature.core.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.armature.core.internal.Schemas;
import org.armature.core.internal.SectionSchemas;
import org.armature.mapping.ArmView;
import org.armature.mapping.MimToArm;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclLevel;
import org.armature.products.ProductFile;
import org.armature.products.ProductStructure;
import org.armature.schema.data.Population;
import org.armature.step.StepFile;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRules;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read, with what has been found in it so far. Once its structure is checked,
 * threads can share it.
 */
public final class LoadedFile {
  private final Path file;
  private final @Nullable FileFormat format;
  private final Object viewLock = new Object();
  private CheckContext check;
  private @Nullable StepFile step;
  private @Nullable ArmView view;
  private @Nullable CheckContext armCheck;
  private List<LoadedFile> parts = List.of();
  private boolean faultsMarked;
  private List<String> besideRoot = List.of();

  /**
   * @param format null for data that comes from objects in memory
   */
  public LoadedFile(
      Path file,
      @Nullable FileFormat format,
      Population population,
      Findings findings,
      CheckContext.Settings settings) {
    this.file = file;
    this.format = format;
    check = new CheckContext(population, findings, settings);
  }

  public Path file() {
    return file;
  }

  public @Nullable FileFormat format() {
    return format;
  }

  public Population population() {
    return check.population();
  }

  public Findings findings() {
    return check.findings();
  }

  public CheckContext context() {
    return check;
  }

  /**
   * Where the file's schema is missing, lets all of the bundled MIM stand in. No rule has run yet.
   */
  void widenStandIn() {
    check = new CheckContext(BundledSchemas.widen(population()), findings(), check.settings());
  }

  /** Lets each DATA section be checked under the schema that it names. No rule has run yet. */
  void divideBySchema(Schemas schemas) throws IOException {
    if (parts.isEmpty()) {
      parts = new ArrayList<>();
      for (Population part : SectionSchemas.divide(file, population(), schemas, findings())) {
        parts.add(new LoadedFile(file, format, part, findings(), check.settings()));
      }
    }
  }

  /** What each schema governs, which for most files is one thing: the file itself. */
  public List<LoadedFile> bySchema() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** If this is the root of an archive, the names of the other files in that. */
  public List<String> besideRoot() {
    return besideRoot;
  }

  void setBesideRoot(List<String> names) {
    besideRoot = names;
  }

  /** Runs the structural checks unless they have run, and gives what later checks share. */
  public CheckContext structureChecked() {
    if (parts.isEmpty()) {
      StructuralRules.run(check);
    } else if (!faultsMarked) {
      // The findings are those of the parts, but what reads the whole must know its faulty values.
      faultsMarked = true;
      StructuralRules.run(new CheckContext(population(), new Findings(), check.settings()));
      parts.forEach(LoadedFile::structureChecked);
    }
    return check;
  }

  /** Whether it holds MIM data, of which there is an ARM view. */
  public boolean isMim() {
    return !Schemas.isBundledArm(population().schema()) && MimToArm.applies(population().schema());
  }

  /** What users' OCL can reach: the ARM view, if there is one, and the file's own instances. */
  public List<OclLevel> levels(Schemas schemas) {
    CheckContext own = structureChecked();
    OclLevel whole = new OclLevel(population().schema(), () -> own, schemas.derivedValues(own));
    return isMim()
        ? List.of(new OclLevel(BundledSchemas.arm(), this::armCheck, null), whole)
        : List.of(whole);
  }

  /** The file, read by names. The mapping and the rules of {@code check} share it. */
  public synchronized StepFile step() {
    if (step == null) {
      step =
          new StepFile(
              population(), check::referrers, isMim() ? BundledSchemas::mim : population()::schema);
    }
    return step;
  }

  /** The check of the ARM view of MIM data, or else of the population itself. */
  public CheckContext armCheck() {
    synchronized (viewLock) {
      if (armCheck == null) {
        structureChecked();
        view = isMim() ? MimToArm.view(step()) : null;
        armCheck = view != null ? check.onView(view.population()) : check;
      }
      return armCheck;
    }
  }

  /** The check of what the core modules make of MIM data, which is all that validate looks at. */
  public CheckContext coreCheck() {
    return structureChecked().onView(MimToArm.coreView(population()));
  }

  public ProductFile products() {
    Population arm = armLevel();
    return new ProductFile(arm, step(), view != null ? view::sourceOf : UnaryOperator.identity());
  }

  public ProductStructure productStructure() {
    return ProductStructure.of(products());
  }

  public Population armLevel() {
    return armCheck().population();
  }
}
