package org.armature.core.pipeline;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.armature.check.CheckedFile;
import org.armature.check.FileCheck;
import org.armature.check.RuleSentences;
import org.armature.core.internal.FileReports;
import org.armature.core.internal.IgnoredRules;
import org.armature.core.internal.ModuleRules;
import org.armature.core.internal.RuleSets;
import org.armature.core.internal.Schemas;
import org.armature.core.internal.UnmatchedIgnores;
import org.armature.core.internal.UserRules;
import org.armature.engine.Engine;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaCatalog;
import org.armature.io.InputFiles;
import org.armature.io.Packing;
import org.armature.io.ReadRequest;
import org.armature.io.XmlForms;
import org.armature.ocl.OclLevel;
import org.armature.report.RunTotals;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.data.Population;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.Finding;
import org.armature.validation.InputException;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.Parallel;
import org.armature.validation.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** Reads and checks files under one set of options. It is safe to share between threads. */
public final class Pipeline {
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

  public ReadRequest.SchemaChooser schemas() {
    return schemas;
  }

  /** The EXPRESS schemas that the options make available. */
  public SchemaCatalog catalog() throws InputException {
    return schemas.catalog();
  }

  /** A bundled schema, an EXPRESS file, or an available schema by its name. */
  public Schema schema(String fileOrName) throws IOException {
    return schemas.load(fileOrName);
  }

  /** Our own sentences for the failures of a schema's rules. */
  public RuleSentences sentences(@Nullable Schema schema) {
    CompiledSchema compiled = schema == null ? null : schemas.compiled(schema);
    return new RuleSentences(rule -> compiled == null ? null : Engine.digest(compiled, rule));
  }

  /** What a query over the file can reach. */
  public List<OclLevel> levels(LoadedFile file) {
    return file.levels(schemas);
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

  /** The files and folders of schemas and rules. A pipeline does not notice their changes. */
  public List<Path> ruleSources() {
    return Stream.concat(options.rules().stream(), schemas.sources().stream()).toList();
  }

  /** After a run, a sentence for each ignored id that matches no rule. */
  public List<String> unmatchedIgnores(RunTotals run) {
    return options.ignored().isEmpty()
        ? List.of()
        : UnmatchedIgnores.of(options.ignored(), run, schemas, userRules);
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
        InputStream unpacked = Packing.unpack(raw, file);
        InputStream content = new BufferedInputStream(unpacked)) {
      FileFormat format = FileFormat.of(file);
      if (format == null) {
        format = sniff(content, file);
      }
      Findings findings = new Findings();
      LoadedFile loaded =
          loaded(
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
      loaded.setBesideRoot(Packing.besideRoot(unpacked));
      return loaded;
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
    if (Names.upper(start).contains(PART21_START)) {
      return FileFormat.PART21;
    } else if (XmlForms.isNamed(String.valueOf(file.getFileName()))) {
      throw new InputException(file + ": " + XmlForms.NOT_READ + "; " + XmlForms.ADVICE);
    }
    throw new InputException(
        file
            + ": cannot tell the format; the name should end in "
            + FileFormat.ENDINGS
            + (start.contains("<?xml") ? "; " + XmlForms.NOT_READ : ""));
  }

  /** Says whether a file conforms to its schema, to the letter. */
  public FileReport validate(LoadedFile file) throws IOException {
    return validate(file, Detail.FULL);
  }

  FileReport validate(LoadedFile file, Detail detail) throws IOException {
    if (detail.shownOfOneRule() < Integer.MAX_VALUE) {
      file.findings().deferWording();
    }
    file.divideBySchema(schemas);
    List<RuleSet> ruleSets = RuleSets.of(file, schemas, userRules, false);
    run(ruleSets, file);
    return FileReports.completed(
        FileReports.outline(file, schemas, ruleSets), file.population(), wording(file), detail);
  }

  /**
   * Says whether a file, with those that it refers to, will arrive as it was meant.
   *
   * @param file as it was read: no rule has run on it
   */
  public CheckReport check(LoadedFile file) throws IOException {
    return check(file, other -> {});
  }

  /**
   * @param sought hears of each path at which a reference's file is looked for, before it is read
   */
  public CheckReport check(LoadedFile file, Consumer<Path> sought) throws IOException {
    List<DefaultCheckReport> reports =
        new Batch(this, file.context().settings(), Detail.FULL)
            .withReferenced(checkAlone(file, Detail.FULL), sought);
    return reports.get(0).withReferencedFiles(List.copyOf(reports.subList(1, reports.size())));
  }

  CheckedFile checkAlone(LoadedFile file, Detail detail) throws IOException {
    file.findings().deferWording();
    file.widenStandIn();
    file.divideBySchema(schemas);
    FileCheck own = new FileCheck(file.context(), file::step, file.isMim());
    List<RuleSet> formal = RuleSets.of(file, schemas, userRules, true);
    // Once the faulty values are marked, neither kind of rule waits for the other.
    file.structureChecked();
    // What runs on one thread starts first, and the schema's rules then fill every core.
    List<Runnable> work = new ArrayList<>();
    for (RuleSet ruleSet : options.structureOnly() ? List.<RuleSet>of() : formal) {
      if (ruleSet instanceof ModuleRules modules) {
        work.add(modules::evaluate);
      }
    }
    work.add(() -> run(List.of(own), file));
    work.add(() -> run(formal, file));
    Parallel.forEach(work.size(), file.context().settings().threads(), i -> work.get(i).run());
    FileReport found =
        FileReports.outline(file, schemas, Stream.concat(formal.stream(), Stream.of(own)).toList());
    return own.judge(
        file.file(),
        found,
        wording(file),
        userRules.ids(file),
        file.besideRoot(),
        detail.fingerprints());
  }

  private void run(List<RuleSet> ruleSets, LoadedFile file) {
    for (RuleSet ruleSet : ruleSets) {
      if (options.structureOnly()) {
        ruleSet.skip(file.context(), "only the structure was asked for");
      } else {
        ruleSet.check(file.context());
      }
    }
  }

  /** Gives findings their messages, which are our own sentences where we have them. */
  private UnaryOperator<List<Finding>> wording(LoadedFile file) {
    Schema schema = file.population().schema();
    CompiledSchema compiled = schemas.compiled(schema);
    boolean generic = compiled == null || options.genericMessages() || file.bySchema().size() > 1;
    UnaryOperator<Finding> reword = generic ? UnaryOperator.identity() : sentences(schema)::reword;
    return findings -> file.findings().worded(findings).stream().map(reword).toList();
  }
}
