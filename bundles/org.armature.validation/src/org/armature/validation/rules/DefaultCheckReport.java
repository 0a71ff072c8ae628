package org.armature.validation.rules;

import java.util.List;
import java.util.Map;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.ToleratedRule;
import org.armature.validation.UncheckedRule;
import org.jspecify.annotations.Nullable;

/** The plain implementation of {@link CheckReport}. */
public record DefaultCheckReport(
    FileReport base,
    List<ToleratedRule> tolerated,
    Map<String, Integer> checked,
    Map<Finding, String> parts,
    List<CheckReport> referencedFiles)
    implements CheckReport {
  /** The id of the warning that the schema is of another edition than the file states. */
  public static final String OTHER_EDITION = "schema-edition";

  @Override
  public String file() {
    return base.file();
  }

  @Override
  public String schema() {
    return base.schema();
  }

  @Override
  public @Nullable String schemaFile() {
    return base.schemaFile();
  }

  @Override
  public int instances() {
    return base.instances();
  }

  @Override
  public int uncheckedInstances() {
    return base.uncheckedInstances();
  }

  @Override
  public Map<String, Integer> uncheckedEntities() {
    return base.uncheckedEntities();
  }

  @Override
  public List<UncheckedRule> uncheckedRules() {
    return base.uncheckedRules();
  }

  @Override
  public List<Finding> findings() {
    return base.findings();
  }

  @Override
  public Map<String, String> ruleMeanings() {
    return base.ruleMeanings();
  }

  @Override
  public @Nullable String part(Finding finding) {
    return parts.get(finding);
  }

  public DefaultCheckReport withReferencedFiles(List<CheckReport> files) {
    return new DefaultCheckReport(base, tolerated, checked, parts, files);
  }

  public DefaultCheckReport withBase(FileReport other) {
    return new DefaultCheckReport(other, tolerated, checked, parts, referencedFiles);
  }
}
