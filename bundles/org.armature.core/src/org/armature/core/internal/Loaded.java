package org.armature.core.internal;

import java.nio.file.Path;
import java.util.List;
import org.armature.mapping.internal.MimToArm;
import org.armature.model.internal.BundledSchemas;
import org.armature.schema.internal.data.Population;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.ocl.Scope;
import org.armature.validation.internal.structure.StructureCheck;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read, with what has been found in it so far. One thread uses it at a time.
 */
public final class Loaded {
  private final Path file;
  private final @Nullable FileFormat format;
  private final Population population;
  private final Findings findings;
  private final Check check;
  private boolean structureChecked;
  private @Nullable Population armView;
  private @Nullable Check armCheck;

  /**
   * @param format null for data that comes from objects in memory
   */
  public Loaded(
      Path file,
      @Nullable FileFormat format,
      Population population,
      Findings findings,
      Check.Settings settings) {
    this.file = file;
    this.format = format;
    this.population = population;
    this.findings = findings;
    check = new Check(population, findings, settings);
  }

  public Path file() {
    return file;
  }

  public @Nullable FileFormat format() {
    return format;
  }

  public Population population() {
    return population;
  }

  public Findings findings() {
    return findings;
  }

  /** Runs the structural checks unless they have run, and gives what later checks share. */
  public Check structureChecked() {
    if (!structureChecked) {
      structureChecked = true;
      StructureCheck.run(check);
    }
    return check;
  }

  /** Whether it holds MIM data, of which there is an ARM view. */
  public boolean isMim() {
    return !Schemas.isBundledArm(population.schema()) && MimToArm.applies(population.schema());
  }

  /** What users' OCL can reach: the ARM view, if there is one, and the file's own instances. */
  public List<Scope> scopes(Schemas schemas) {
    Check own = structureChecked();
    Scope whole = new Scope(population.schema(), () -> own, schemas.derivedValues(own));
    return isMim()
        ? List.of(new Scope(BundledSchemas.arm(), this::armCheck, null), whole)
        : List.of(whole);
  }

  private Check armCheck() {
    if (armCheck == null) {
      armCheck = new Check(armLevel(), findings, check.settings());
    }
    return armCheck;
  }

  /** The ARM view of MIM data, or else the population itself. */
  public Population armLevel() {
    structureChecked();
    if (armView == null) {
      armView = isMim() ? MimToArm.view(population) : population;
    }
    return armView;
  }
}
