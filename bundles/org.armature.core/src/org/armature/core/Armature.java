package org.armature.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.armature.contents.Differences;
import org.armature.contents.PartsList;
import org.armature.contents.Pmi;
import org.armature.core.internal.PopulationResource;
import org.armature.core.internal.PopulationResourceFactory;
import org.armature.core.internal.ResourceData;
import org.armature.core.pipeline.ContentJobs;
import org.armature.core.pipeline.Converter;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.core.pipeline.Version;
import org.armature.io.InputFiles;
import org.armature.products.Contents;
import org.armature.validation.CheckReport;
import org.armature.validation.FileReport;
import org.armature.validation.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;

/**
 * Loads, checks, lists, compares, converts and saves product data. The format follows the file's
 * ending. An instance is safe to share between threads, and keeps the schemas that it has compiled.
 *
 * <p>A job that cannot be done ends in an {@link InputException}, whose message is meant for users.
 * Faults in the data are findings, not exceptions.
 */
public final class Armature {
  private final Pipeline pipeline;

  private Armature(Options options) {
    pipeline = new Pipeline(options);
  }

  /**
   * With the bundled modules, and the schemas that the user has added or put on
   * ARMATURE_SCHEMA_PATH.
   */
  public static Armature create() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The version of this release, such as {@code 0.1.0}. */
  public static String version() {
    return Version.CURRENT;
  }

  /**
   * Says whether a file will arrive as its sender meant. The files that it refers to are checked
   * with it, if they lie in or below its folder.
   */
  public CheckReport check(Path file) throws IOException {
    return pipeline.check(pipeline.read(file));
  }

  /** Says whether a file conforms to its schema, to the letter. */
  public FileReport validate(Path file) throws IOException {
    return pipeline.validate(pipeline.read(file));
  }

  /** Validates the objects in any resource, as they are now. */
  public FileReport validate(Resource resource) throws IOException {
    return pipeline.validate(new ResourceData(resource).load(pipeline));
  }

  /** The parts of a file, and of the files that it refers to in or below its folder. */
  public PartsList bom(Path file) throws IOException {
    return new ContentJobs(pipeline).partsList(pipeline.read(file));
  }

  /** The datums, dimensions and tolerances of a file. */
  public Pmi pmi(Path file) throws IOException {
    return Contents.pmi(file, pipeline.read(file).products());
  }

  /** What has changed from one file to another. They may be of any two formats. */
  public Differences diff(Path old, Path now) throws IOException {
    return new ContentJobs(pipeline).diff(old, now, file -> {});
  }

  /**
   * Loads a file into a new resource set. Its contents are objects of the generated classes, or of
   * dynamic ones for a compiled schema. What such objects cannot hold stays with the resource, and
   * is saved again. What could not be read is among {@link Resource#getErrors}.
   */
  public Resource load(Path file) throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    register(resources);
    Resource resource =
        new PopulationResource(
            URI.createFileURI(file.toAbsolutePath().normalize().toString()), pipeline);
    resources.getResources().add(resource);
    try (InputStream content = InputFiles.open(file)) {
      resource.load(content, Map.of());
    }
    return resource;
  }

  /**
   * Saves the objects in any resource. ARM data goes to Part 21 as AP242, which any STEP system
   * reads.
   */
  public Conversion save(Resource resource, Path file) throws IOException {
    return Converter.write(new ResourceData(resource).load(pipeline), file, null);
  }

  /** Converts at the same level, but for ARM data on its way to Part 21, which becomes AP242. */
  public Conversion convert(Path from, Path to) throws IOException {
    return Converter.write(pipeline.read(from), to, null);
  }

  public Conversion convert(Path from, Path to, Level level) throws IOException {
    return Converter.write(pipeline.read(from), to, level);
  }

  /**
   * Lets a resource set open {@code .arm}, Part 21 and XMI files. In Eclipse every resource set can
   * already. It also loads the generated packages, which must not first happen on two threads at
   * once.
   */
  public void register(ResourceSet resources) {
    new PopulationResourceFactory(pipeline).register(resources);
  }

  /** The settings of an {@link Armature}; each mirrors the command line's option of that name. */
  public static final class Builder {
    private final List<Path> schemaPath = new ArrayList<>();
    private final List<Path> rules = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();
    private @Nullable String schema;
    private @Nullable Charset encoding;

    private Builder() {}

    /** Reads every file under this schema: an EXPRESS file, or a schema's name. */
    public Builder schema(String fileOrName) {
      schema = fileOrName;
      return this;
    }

    /** Adds a folder in which files find their schema by name. */
    public Builder schemaPath(Path folder) {
      schemaPath.add(folder);
      return this;
    }

    /** Adds a file of OCL invariants. */
    public Builder rules(Path oclFile) {
      rules.add(oclFile);
      return this;
    }

    /** Switches off the rules with this id, in any letter case; {@code *} stands for any text. */
    public Builder ignore(String rule) {
      ignored.add(rule);
      return this;
    }

    /** States the encoding of files that have no byte-order mark. */
    public Builder encoding(Charset charset) {
      encoding = charset;
      return this;
    }

    public Armature build() {
      return new Armature(
          Options.DEFAULT
              .withSchemas(schema, schemaPath)
              .withRules(rules, ignored)
              .withEncoding(encoding));
    }
  }
}
