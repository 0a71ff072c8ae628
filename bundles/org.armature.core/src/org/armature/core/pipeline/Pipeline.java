package org.armature.core.pipeline;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.armature.core.internal.ApplicableRules;
import org.armature.core.internal.IgnoredRules;
import org.armature.core.internal.UserRules;
import org.armature.express.CompiledSchema;
import org.armature.io.Packing;
import org.armature.io.ReadRequest;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.Rule;
import org.armature.schema.Schema;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.DefaultFileReport;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.RuleSet;
import org.armature.validation.rules.StructuralRule;
import org.jspecify.annotations.Nullable;

/** Reads and checks files under one set of options. It is safe to share between threads. */
public final class Pipeline {
  /** On the ARM view of a MIM file, the MIM's own rule has already reported the cycle. */
  private static final String ARM_DATA_ONLY = "Next_assembly_usage.acyclic";

  private static final String PART21_START = "ISO-10303-21";
  private static final int SNIFFED_BYTES = 256;

  private final Options options;
  private final Schemas schemas;
  private final UserRules userRules;

  public Pipeline(Options options) {
    this.options = options;
    schemas = new Schemas(options);
    userRules = new UserRules(options.rules(), schemas);
  }

  public Options options() {
    return options;
  }

  public Schemas schemas() {
    return schemas;
  }

  /** Finds the mistakes in the options that would otherwise be reported once for each file. */
  public void verifyOptions() throws IOException {
    if (!options.schemaPath().isEmpty()) {
      schemas.catalog();
    }
    if (options.schema() != null) {
      schemas.load(options.schema());
    }
    userRules.verify();
  }

  public CheckContext.Settings settings(BooleanSupplier cancelled) {
    return new CheckContext.Settings(options.threads(), rule -> false, cancelled, null);
  }

  public LoadedFile read(Path file) throws IOException {
    return read(file, InputFiles::open, settings(() -> false));
  }

  /**
   * @param opener opens the file and those that it imports
   */
  public LoadedFile read(Path file, ReadRequest.Opener opener, CheckContext.Settings settings)
      throws IOException {
    try (InputStream raw = opener.open(file);
        InputStream content = new BufferedInputStream(Packing.unpack(raw, file))) {
      FileFormat format = FileFormat.of(file);
      if (format == null) {
        format = sniff(content, file);
      }
      Findings findings = new Findings();
      return loaded(
          file,
          format,
          format
              .format()
              .read(
                  content,
                  new ReadRequest(file, options.encoding(), schemas, opener, settings),
                  findings),
          findings,
          settings);
    } catch (IOException e) {
      throw InputFiles.explain(file, e);
    }
  }

  /** For a population that the caller has read by other means, as an editor does. */
  public LoadedFile loaded(
      Path file,
      @Nullable FileFormat format,
      Population population,
      Findings findings,
      CheckContext.Settings settings) {
    Predicate<String> ignored = new IgnoredRules(options.ignored(), findings);
    return new LoadedFile(
        file,
        format,
        population,
        findings,
        new CheckContext.Settings(
            settings.threads(), ignored, settings.cancelled(), settings.timings()));
  }

  private static FileFormat sniff(InputStream content, Path file) throws IOException {
    content.mark(SNIFFED_BYTES);
    String start =
        new String(content.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
            .replace("\0", "");
    content.reset();
    if (!Names.upper(start).contains(PART21_START)) {
      throw new InputException(
          file + ": cannot tell the format; the name should end in " + FileFormat.ENDINGS);
    }
    return FileFormat.PART21;
  }

  /** Runs every check. */
  public FileReport check(LoadedFile loaded) throws IOException {
    CheckContext check = loaded.structureChecked();
    Schema schema = loaded.population().schema();
    RuleSet rules = options.structureOnly() ? null : schemas.rules(schema);
    if (rules != null) {
      rules.check(check);
    } else {
      ApplicableRules.reportUnchecked(
          loaded.population(),
          loaded.findings(),
          options.structureOnly()
              ? "only the structure was asked for"
              : "its schema was loaded with other settings");
    }
    if (loaded.isMim() && options.structureOnly()) {
      loaded.findings().unchecked("the modules' rules", "only the structure was asked for");
    } else if (loaded.isMim() && !loaded.armLevel().instances().isEmpty()) {
      CheckContext.Settings settings = check.settings();
      Predicate<String> skipped =
          rule -> rule.equals(ARM_DATA_ONLY) || settings.ignored().test(rule);
      BundledSchemas.armRules()
          .check(
              new CheckContext(
                  loaded.armLevel(),
                  loaded.findings(),
                  new CheckContext.Settings(
                      settings.threads(), skipped, settings.cancelled(), settings.timings())));
    }
    Map<String, String> userMeanings = userRules.check(loaded);
    return report(loaded, check.settings().ignored(), userMeanings);
  }

  private FileReport report(
      LoadedFile loaded, Predicate<String> ignored, Map<String, String> userMeanings) {
    Population population = loaded.population();
    Map<String, Boolean> dropped = new HashMap<>();
    Map<String, String> meanings = new TreeMap<>();
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : loaded.findings().sorted()) {
      // One MIM instance can stand for several in the ARM view, which then fail alike.
      boolean repeated =
          !kept.isEmpty()
              && finding.instance() != null
              && kept.get(kept.size() - 1).equals(finding);
      if (!dropped.computeIfAbsent(finding.rule(), ignored::test) && !repeated) {
        kept.add(finding);
        meanings.computeIfAbsent(
            finding.rule(),
            rule ->
                userMeanings.containsKey(rule) ? userMeanings.get(rule) : meaning(rule, loaded));
      }
    }
    meanings.values().removeIf(String::isEmpty);
    CompiledSchema compiled = schemas.compiled(population.schema());
    return new DefaultFileReport(
        loaded.file().toString(),
        population.schema().name(),
        compiled == null ? null : compiled.source().toString(),
        population.ownInstances().size(),
        uncheckedEntities(population),
        loaded.findings().uncheckedRules(),
        List.copyOf(kept),
        meanings);
  }

  private static Map<String, Integer> uncheckedEntities(Population population) {
    Map<InstanceType, int[]> byType = new IdentityHashMap<>();
    for (Instance instance :
        population.choice().standIn() ? population.ownInstances() : List.<Instance>of()) {
      if (!instance.type().isKnown()) {
        byType.computeIfAbsent(instance.type(), instanceType -> new int[1])[0]++;
      }
    }
    Map<String, Integer> counts = new TreeMap<>();
    byType.forEach(
        (instanceType, count) ->
            counts.merge(Names.lower(instanceType.toString()), count[0], Integer::sum));
    return counts;
  }

  private static String meaning(String id, LoadedFile loaded) {
    for (StructuralRule rule : StructuralRule.values()) {
      if (rule.id().equals(id)) {
        return rule.meaning();
      }
    }
    Rule rule = loaded.population().schema().rule(id);
    if (rule == null && loaded.isMim()) {
      rule = BundledSchemas.arm().rule(id);
    }
    if (rule == null) {
      return "";
    }
    return rule.meaning().get().isEmpty() ? rule.text().get() : rule.meaning().get();
  }
}
