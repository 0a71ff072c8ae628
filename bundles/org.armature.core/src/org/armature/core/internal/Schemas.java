package org.armature.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.core.pipeline.Options;
import org.armature.engine.Engine;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaCatalog;
import org.armature.io.ReadRequest;
import org.armature.model.bundled.BundledSchemas;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Span;
import org.armature.validation.InputException;
import org.armature.validation.Severity;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/** Picks the schema for each file, and knows each schema's rules. */
public final class Schemas implements ReadRequest.SchemaChooser {
  /** The environment variable that lists further folders of schemas. */
  public static final String PATH_VARIABLE = "ARMATURE_SCHEMA_PATH";

  private final Options options;
  private final Map<Schema, CompiledSchema> compiled = new ConcurrentHashMap<>();
  private @Nullable SchemaCatalog catalog;
  private volatile boolean anyMissing;

  public Schemas(Options options) {
    this.options = options;
  }

  public synchronized SchemaCatalog catalog() throws InputException {
    if (catalog == null) {
      List<Path> folders = new ArrayList<>(options.schemaPath());
      for (Path folder : folders) {
        if (!Files.exists(folder)) {
          throw new InputException(folder + ": no such folder of schemas");
        }
      }
      for (String folder :
          System.getenv().getOrDefault(PATH_VARIABLE, "").split(java.io.File.pathSeparator)) {
        if (!folder.isEmpty()) {
          folders.add(Path.of(folder));
        }
      }
      catalog = new SchemaCatalog(folders);
    }
    return catalog;
  }

  /** A bundled schema, an EXPRESS file, or the schema of this name that is at hand. */
  public Schema load(String fileOrName) throws IOException {
    Schema bundled = bundled(fileOrName);
    return bundled != null ? bundled : remember(catalog().load(fileOrName));
  }

  @Override
  public SchemaChoice choose(List<String> names, Span place, Findings findings) throws IOException {
    if (options.schema() != null) {
      return choice(load(options.schema()), names, place);
    }
    for (String name : names) {
      Schema bundled = bundled(Envelope.bareName(name));
      if (bundled != null) {
        return SchemaChoice.of(bundled);
      }
    }
    CompiledSchema own = names.isEmpty() ? null : catalog().find(names);
    return own != null ? choice(remember(own), names, place) : standIn(names, place, findings);
  }

  private SchemaChoice choice(Schema schema, List<String> names, Span place) throws IOException {
    CompiledSchema source = compiled(schema);
    // Under --schema, fetching the file's own edition would change nothing.
    String note =
        source == null ? null : catalog().otherEdition(names, source, options.schema() == null);
    return note == null
        ? SchemaChoice.of(schema)
        : new SchemaChoice(
            schema, schema.name(), false, "", new SchemaChoice.OtherEdition(note, place));
  }

  private SchemaChoice standIn(List<String> names, Span place, Findings findings) {
    anyMissing = true;
    String name = names.isEmpty() ? "" : Envelope.bareName(names.get(0));
    String advice = SchemaCatalog.howToGet(name.isEmpty() ? List.of() : names);
    // Another ARM has entities such as Product, with attributes that are not the MIM's.
    boolean foreign =
        Names.upper(name).endsWith("_ARM")
            || Names.upper(name).endsWith("_ARM_LF")
            || Names.upper(name).startsWith("IFC");
    String missing =
        name.isEmpty() ? "the file names no schema" : "the schema " + name + " is not at hand";
    String checked =
        foreign
            ? "only syntax and references are checked"
            : "only the product structure is checked, against the bundled modules";
    findings.at(
        place,
        Severity.WARNING,
        StructuralRule.UNKNOWN_SCHEMA,
        null,
        missing + ", so " + checked + "; " + advice);
    return new SchemaChoice(
        foreign ? new Schema("none", List.of(), Map.of(), List.of()) : BundledSchemas.mimCore(),
        name.isEmpty() ? SchemaChoice.UNNAMED : name,
        true,
        advice,
        null);
  }

  private static @Nullable Schema bundled(String name) {
    return switch (Names.lower(name)) {
      case BundledSchemas.ARM, "armature_arm" -> BundledSchemas.arm();
      case BundledSchemas.MIM, "armature_mim" -> BundledSchemas.mim();
      default -> null;
    };
  }

  private Schema remember(CompiledSchema found) {
    compiled.putIfAbsent(found.schema(), found);
    return found.schema();
  }

  /** The EXPRESS schemas that have been used so far. */
  List<Schema> loaded() {
    return List.copyOf(compiled.keySet());
  }

  /** The files and folders from which schemas have come or may come. They need not exist. */
  public List<Path> sources() {
    List<Path> sources = new ArrayList<>();
    try {
      sources.addAll(catalog().folders());
    } catch (InputException missingFolder) {
      sources.addAll(options.schemaPath());
    }
    String given = options.schema();
    try {
      if (given != null) {
        sources.add(Path.of(given));
      }
    } catch (InvalidPathException onlyAName) {
      // The folders stand for it.
    }
    compiled.values().forEach(schema -> sources.add(schema.source()));
    return sources;
  }

  /** Whether a file has named a schema that is not at hand. */
  boolean anyWasMissing() {
    return anyMissing;
  }

  /** Null for a bundled schema. */
  public @Nullable CompiledSchema compiled(Schema schema) {
    return compiled.get(schema);
  }

  /** Evaluates derived attributes; null for a schema that is not compiled, which has none. */
  public UniqueCheck.@Nullable Reader derivedValues(CheckContext check) {
    CompiledSchema source = compiled.get(check.population().schema());
    return source == null ? null : Engine.derivedValues(source, check);
  }

  /** Tells without loading the bundled schema for every other. */
  public static boolean isBundledArm(Schema schema) {
    return schema.name().equals(BundledSchemas.ARM) && schema == BundledSchemas.arm();
  }
}
