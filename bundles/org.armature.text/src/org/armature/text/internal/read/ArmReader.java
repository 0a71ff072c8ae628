package org.armature.text.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.armature.io.ReadRequest;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.text.internal.language.syntax.Aggregate;
import org.armature.text.internal.language.syntax.Block;
import org.armature.text.internal.language.syntax.Directive;
import org.armature.text.internal.language.syntax.Header;
import org.armature.text.internal.language.syntax.Part;
import org.armature.text.internal.language.syntax.Positional;
import org.armature.text.internal.language.syntax.Statement;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.ChunkParser;
import org.armature.text.internal.parse.Keyword;
import org.armature.text.internal.parse.Literals;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Reads one file, and those that it imports, into a population. */
public final class ArmReader {
  private static final Set<String> SECTION_WORDS =
      Set.of("HEADER", "ANCHOR", "REFERENCE", "DATA", "SIGNATURE", "ENDSEC");

  private final ReadRequest request;
  private final Population population;
  private final Scope scope = new Scope();
  private final ChunkParser parser = new ChunkParser();

  private ArmReader(ReadRequest request, Population population) {
    this.request = request;
    this.population = population;
  }

  public static Population read(SourceFile source, ReadRequest request) throws IOException {
    Findings findings = source.findings();
    Imports imports = new Imports(source, request);
    Population population =
        new Population(
            request.schemas().choose(source.schemaNames(), source.schema().span(), findings),
            new Envelope());
    source.imports().forEach(operand -> population.imports().add(operand.value()));
    new ArmReader(request, population).readAll(source, imports);
    return population;
  }

  private void readAll(SourceFile source, Imports imports) {
    @Nullable Instance[] own = scope.declare(source, null, source.findings());
    List<@Nullable Instance[]> others = new ArrayList<>();
    for (Imports.Import file : imports.files()) {
      others.add(scope.declare(file.source(), file, source.findings()));
    }
    readFile(source, own, false);
    for (int i = 0; i < others.size(); i++) {
      readFile(imports.files().get(i).source(), others.get(i), true);
    }
    if (imports.hasFailed()) {
      scope.open();
      population.markIncomplete();
    }
    imports.reportDamage();
    scope.reportDangling(source.findings());
  }

  private void readFile(SourceFile source, @Nullable Instance[] declared, boolean imported) {
    InstanceReader instances = new InstanceReader(source, population, scope, imported);
    for (int i = 0; imported && i < declared.length; i++) {
      Instance instance = declared[i];
      if (instance != null) {
        instances.values().prefer(String.valueOf(instance.name()), instance);
      }
    }
    for (int i = 0; i < declared.length; i++) {
      if (request.settings().cancelled().getAsBoolean()) {
        throw new CancellationException();
      }
      Chunk chunk = source.chunks().get(i);
      Statement statement = source.parse(chunk, parser);
      Instance named = declared[i];
      Instance instance = named == null ? new Instance(Instance.UNNUMBERED) : named;
      if (statement == null) {
        scope.noteBroken(source, chunk);
      } else if (statement instanceof Block block) {
        instances.read(block, instance, null);
      } else if (statement instanceof Positional positional) {
        instances.read(positional, instance);
      } else if (!imported) {
        addToEnvelope(source, chunk.keyword(), statement, instances.values());
      }
    }
    if (source.isDamaged()) {
      population.markIncomplete();
    }
  }

  private void addToEnvelope(
      SourceFile source, @Nullable Keyword keyword, Statement statement, ValueReader values) {
    Envelope envelope = population.envelope();
    if (statement instanceof Header header) {
      Part entry = header.getEntry();
      String name = Names.upper(Literals.bare(entry.getEntity().getText()));
      if (SECTION_WORDS.contains(name)) {
        source.syntaxError(
            source.span(entry.getEntity()),
            null,
            name + " marks a section in Part 21, and cannot name a header entry");
      }
      envelope
          .header()
          .add(new Envelope.HeaderEntry(name, values.readAll(entry.getValues(), null, null, null)));
      return;
    }
    Directive directive = (Directive) statement;
    if (keyword == Keyword.ANCHOR) {
      envelope.anchors().add(SourceFile.operand(directive, 0));
    } else if (keyword == Keyword.SIGNATURE) {
      envelope.signatures().add(SourceFile.operand(directive, 0));
    } else if (keyword == Keyword.REFERENCE) {
      envelope
          .references()
          .add(
              new Envelope.Reference(
                  SourceFile.operand(directive, 0), SourceFile.operand(directive, 1)));
    } else if (directive.getOperands().get(0) instanceof Aggregate parameters) {
      envelope
          .dataSections()
          .add(
              new Envelope.DataSection(
                  values.readAll(parameters.getElements(), null, null, null),
                  population.instances().size()));
    }
  }
}
