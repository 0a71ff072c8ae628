package org.armature.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.armature.core.pipeline.LoadedFile;
import org.armature.io.DecodedText;
import org.armature.io.InputFiles;
import org.armature.model.bundled.BundledSchemas;
import org.armature.ocl.OclDocument;
import org.armature.ocl.OclLevel;
import org.armature.ocl.OclRuleSet;
import org.armature.schema.Rule;
import org.armature.schema.data.SchemaChoice;
import org.armature.validation.InputException;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** The user's own OCL invariants. It is safe to share between threads. */
public final class UserRules {
  private final List<Path> files;
  private final Schemas schemas;
  private final Map<SchemaChoice, OclRuleSet> parsed = new HashMap<>();
  private @Nullable List<OclDocument> documents;

  public UserRules(List<Path> files, Schemas schemas) {
    this.files = files;
    this.schemas = schemas;
  }

  /** Reports the mistakes that show without a schema. */
  public synchronized List<OclDocument> verify() throws IOException {
    if (documents == null) {
      List<OclDocument> read = new ArrayList<>();
      for (Path file : files) {
        try (InputStream content = InputFiles.open(file)) {
          read.add(
              OclDocument.parse(
                  file.toString(), DecodedText.of(content.readAllBytes(), null).text()));
        }
        if (read.get(read.size() - 1).size() == 0) {
          throw new InputException(file, 1, "the file holds no rule");
        }
      }
      documents = read;
    }
    return documents;
  }

  /** The rules for one file; null if the user has none. */
  public @Nullable RuleSet of(LoadedFile loaded) throws IOException {
    if (files.isEmpty()) {
      return null;
    }
    List<OclLevel> levels = loaded.levels(schemas);
    return new FileRules(parse(levels, loaded.population().choice()), levels);
  }

  /** The ids of the rules for one file. */
  public Set<String> ids(LoadedFile loaded) throws IOException {
    RuleSet set = of(loaded);
    return set == null ? Set.of() : set.rules().stream().map(Rule::id).collect(Collectors.toSet());
  }

  /** The ids of the rules for all the files so far. */
  synchronized List<String> ids() {
    return parsed.values().stream().flatMap(set -> set.rules().stream()).map(Rule::id).toList();
  }

  private synchronized OclRuleSet parse(List<OclLevel> levels, SchemaChoice choice)
      throws IOException {
    OclRuleSet rules = parsed.get(choice);
    if (rules == null) {
      rules =
          OclRuleSet.of(
              verify(),
              levels.stream().map(OclLevel::schema).toList(),
              List.of(BundledSchemas.arm(), BundledSchemas.mimCore()),
              choice);
      parsed.put(choice, rules);
    }
    return rules;
  }

  private record FileRules(OclRuleSet set, List<OclLevel> levels) implements RuleSet {
    @Override
    public List<Rule> rules() {
      return set.rules();
    }

    @Override
    public void check(CheckContext check) {
      set.check(levels, check.findings());
    }

    /** The user has asked for these by name. */
    @Override
    public void skip(CheckContext check, String reason) {
      check(check);
    }
  }
}
