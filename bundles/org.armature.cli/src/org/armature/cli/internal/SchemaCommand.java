package org.armature.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.armature.cli.Main;
import org.armature.core.pipeline.Options;
import org.armature.core.pipeline.Pipeline;
import org.armature.export.Omission;
import org.armature.export.SchemaExport;
import org.armature.express.CompilationResult;
import org.armature.express.CompiledSchema;
import org.armature.express.SchemaCatalog;
import org.armature.express.SchemaEntry;
import org.armature.io.PlainText;
import org.armature.schema.Names;
import org.armature.validation.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    description = "Fetches and compiles EXPRESS schemas, and keeps them for later runs.",
    subcommands = {
      SchemaCommand.Compile.class,
      SchemaFetchCommand.class,
      SchemaCommand.Add.class,
      SchemaCommand.Remove.class,
      SchemaCommand.ListAll.class
    })
public final class SchemaCommand {
  /** What the commands that search for schemas share. */
  abstract static class WithCatalog extends Subcommand {
    @Option(
        names = "--schema-path",
        paramLabel = "DIR",
        description =
            "A folder in which schemas are found by name; ARMATURE_SCHEMA_PATH lists more.")
    private List<Path> schemaPath = new ArrayList<>();

    SchemaCatalog catalog() throws IOException {
      return new Pipeline(Options.DEFAULT.withSchemas(null, schemaPath)).catalog();
    }
  }

  @Command(name = "compile", description = "Writes .ecore, .genmodel and .ocl for each schema.")
  static final class Compile extends WithCatalog {
    @Option(
        names = "--out",
        paramLabel = "DIR",
        required = true,
        description = "The folder to write to.")
    private Path folder = Path.of("");

    @Mixin private SchemaInput input = new SchemaInput();

    @Override
    public Integer call() throws IOException {
      input.prepareOutput(err());
      CompilationResult result = catalog().compile(input.files);
      requireDistinctNames(result.schemas());
      int status = input.report(result, out());
      PrintWriter notes = input.leavesOutputFree() ? out() : err();
      for (CompiledSchema schema : result.schemas()) {
        describe(schema, SchemaExport.write(schema, folder), notes);
      }
      if (!result.schemas().isEmpty()) {
        notes.println(PlainText.of("wrote " + SchemaExport.writeExchangePackage(folder)));
      }
      return status;
    }

    private static void requireDistinctNames(List<CompiledSchema> schemas) throws InputException {
      Map<String, CompiledSchema> byName = new HashMap<>();
      for (CompiledSchema schema : schemas) {
        CompiledSchema first = byName.putIfAbsent(Names.upper(schema.schema().name()), schema);
        if (first != null) {
          throw new InputException(
              first.source()
                  + " and "
                  + schema.source()
                  + " both hold a schema "
                  + schema.schema()
                  + "; compile them to different folders");
        }
      }
    }

    private static void describe(
        CompiledSchema schema, SchemaExport.Result export, PrintWriter notes) {
      for (Omission omission : export.omissions()) {
        notes.println(
            PlainText.of(
                schema.source()
                    + ": note: "
                    + omission.kind()
                    + " "
                    + omission.name()
                    + " has no OCL form: "
                    + omission.reason()));
      }
      export.files().forEach(file -> notes.println(PlainText.of("wrote " + file)));
      // Rounded down, so that 100% means every rule.
      double percent =
          export.rules() == 0 ? 100 : 1000L * export.exportedRules() / export.rules() / 10.0;
      notes.printf(
          Locale.ROOT,
          "%s: %d of %d WHERE rules have an OCL form (%.1f%%)%n",
          schema.schema(),
          export.exportedRules(),
          export.rules(),
          percent);
    }
  }

  @Command(
      name = "add",
      description = "Keeps schemas for later runs, where files find them by name.")
  static final class Add extends WithCatalog {
    @Mixin private SchemaInput input = new SchemaInput();

    @Override
    public Integer call() throws IOException {
      input.prepareOutput(err());
      CompilationResult result =
          catalog().add(input.files, note -> err().println(PlainText.of(note)));
      int status = input.report(result, out());
      for (CompiledSchema schema : result.schemas()) {
        (input.leavesOutputFree() ? out() : err())
            .println(PlainText.of("added " + schema.schema() + " from " + schema.source()));
      }
      return status;
    }
  }

  @Command(name = "remove", description = "Deletes schemas that were added or fetched.")
  static final class Remove extends Subcommand {
    @Parameters(
        paramLabel = "NAME",
        arity = "1..*",
        description =
            "A schema in all its editions (ap242), one edition (ap242e3), or a file that 'schema list' shows.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
      for (SchemaEntry entry : new SchemaCatalog(List.of()).remove(names)) {
        out().println(PlainText.of("removed " + describe(entry)));
      }
      return Main.PASSED;
    }
  }

  private static String describe(SchemaEntry entry) {
    String edition = entry.edition() == null ? "" : entry.edition() + ", ";
    String entities = entry.entities() + (entry.entities() == 1 ? " entity" : " entities");
    return entry.name() + " (" + edition + entities + "): " + entry.file();
  }

  @Command(name = "list", description = "Lists the available schemas and their files.")
  static final class ListAll extends WithCatalog {
    @Override
    public Integer call() throws IOException {
      List<SchemaEntry> entries = catalog().list();
      for (SchemaEntry entry : entries) {
        out().println(PlainText.of(describe(entry)));
      }
      if (entries.isEmpty()) {
        err()
            .println(
                "No schema is available. Run 'armature schema fetch NAME' or 'armature schema add FILE'.");
      }
      return Main.PASSED;
    }
  }
}
