package org.armature.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.cli.Main;
import org.armature.core.pipeline.FileFormat;
import org.armature.core.pipeline.LoadedFile;
import org.armature.core.pipeline.Pipeline;
import org.armature.io.JsonOutput;
import org.armature.io.PlainText;
import org.armature.ocl.OclQuery;
import org.armature.report.ReportFormat;
import org.armature.schema.data.Instance;
import org.eclipse.emf.ecore.ENamedElement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Evaluates an OCL expression over a file.")
public final class QueryCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A file ending in " + FileFormat.ENDINGS + ".")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "EXPRESSION",
      description = "OCL with the standard's names, such as Part.allInstances().id")
  private String expression = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private @Nullable TextOrJson format;

  @Mixin private OutputOption output = new OutputOption();
  @Mixin private ReadOptions reading = new ReadOptions();

  @Override
  public Integer call() throws IOException {
    output.requireReplaceable(List.of(file));
    if (format == null) {
      output.mentionText(List.of(ReportFormat.JSON), err());
    }
    Pipeline pipeline = new Pipeline(reading.options());
    LoadedFile loaded = pipeline.read(file);
    boolean whole = mentionUnread(loaded);
    Object result = OclQuery.evaluate(expression, pipeline.levels(loaded));
    output.write(
        out(),
        out -> {
          if (format == TextOrJson.JSON) {
            JsonOutput json = JsonOutput.indented(out);
            writeJson(result, json);
            json.finish();
            return;
          }
          for (Object line :
              result instanceof Collection<?> members
                  ? OclQuery.ordered(members)
                  : Collections.singletonList(result)) {
            out.write(PlainText.of(text(line)) + "\n");
          }
        });
    return whole ? Main.PASSED : Main.FAILED;
  }

  private static String text(@Nullable Object value) {
    Map<String, @Nullable Object> parts = OclQuery.parts(value);
    if (parts != null) {
      return parts.entrySet().stream()
          .map(part -> part.getKey() + " = " + text(part.getValue()))
          .collect(Collectors.joining(", "));
    } else if (value instanceof Collection<?> members) {
      return OclQuery.ordered(members).stream().map(QueryCommand::text).toList().toString();
    } else if (value instanceof Instance instance) {
      return instance.type()
          + (instance.name() == null
              ? " on line " + instance.span().line()
              : " " + instance.name());
    }
    return value instanceof ENamedElement type ? type.getName() : String.valueOf(value);
  }

  private static void writeJson(@Nullable Object value, JsonOutput json) throws IOException {
    Map<String, @Nullable Object> parts = OclQuery.parts(value);
    if (parts != null) {
      json.beginObject();
      for (Map.Entry<String, @Nullable Object> part : parts.entrySet()) {
        json.name(part.getKey());
        writeJson(part.getValue(), json);
      }
      json.endObject();
    } else if (value instanceof Collection<?> members) {
      json.beginArray();
      for (Object member : OclQuery.ordered(members)) {
        writeJson(member, json);
      }
      json.endArray();
    } else if (value instanceof Instance instance) {
      json.beginObject()
          .name("instance")
          .value(instance.name())
          .name("entity")
          .value(instance.type().toString())
          .name("line")
          .value(instance.span().line())
          .endObject();
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      json.value(number);
    } else if (value instanceof Boolean truth) {
      json.value(truth);
    } else {
      json.value(value == null ? null : text(value));
    }
  }
}
