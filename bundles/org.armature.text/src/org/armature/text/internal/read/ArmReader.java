package org.armature.text.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.armature.io.ReadRequest;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.text.ArmLiterals;
import org.armature.text.internal.parser.DirectiveKeyword;
import org.armature.text.internal.parser.StatementExtent;
import org.armature.text.internal.parser.StatementParser;
import org.armature.text.syntax.Aggregate;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Directive;
import org.armature.text.syntax.ExternalInstance;
import org.armature.text.syntax.Header;
import org.armature.text.syntax.Part;
import org.armature.text.syntax.Positional;
import org.armature.text.syntax.Statement;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Reads one file, and those that it imports, into a population. */
public final class ArmReader {
  private final ReadRequest request;
  private final Population population;
  private final InstanceNames scope;
  private final StatementParser parser = new StatementParser();

  private ArmReader(ReadRequest request, Population population, ArmText root) {
    scope = new InstanceNames(root);
    this.request = request;
    this.population = population;
  }

  public static Population read(ArmText source, ReadRequest request) throws IOException {
    Findings findings = source.findings();
    ImportedFiles imports = new ImportedFiles(source, request);
    Population population =
        new Population(
            request.schemas().choose(source.schemaNames(), source.schema().span(), findings),
            new Envelope());
    source.imports().forEach(operand -> population.imports().add(operand.value()));
    new ArmReader(request, population, source).readAll(source, imports);
    return population;
  }

  private void readAll(ArmText source, ImportedFiles imports) {
    @Nullable Instance[] own = scope.declare(source, null);
    List<@Nullable Instance[]> others = new ArrayList<>();
    for (ImportedFiles.ImportedFile file : imports.files()) {
      others.add(scope.declare(file.source(), file));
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

  private void readFile(ArmText source, @Nullable Instance[] declared, boolean imported) {
    ArmInstanceReader instances = new ArmInstanceReader(source, population, scope, imported);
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
      StatementExtent extent = source.extents().get(i);
      Statement statement = source.parse(extent, parser);
      Instance named = declared[i];
      Instance instance = named == null ? new Instance(Instance.UNNUMBERED) : named;
      if (statement == null) {
        scope.noteBroken(source, extent);
      } else if (statement instanceof Block block) {
        instances.read(
            block,
            instance,
            null,
            extent.name() == null
                ? source.span(block)
                : source.lines().span(extent.start(), extent.nameEnd()));
      } else if (statement instanceof Positional positional) {
        instances.read(positional, instance, extent);
      } else if (!imported) {
        addToEnvelope(source, extent, statement, instances.values());
      }
    }
    if (source.isDamaged()) {
      population.markIncomplete();
    }
  }

  private void addToEnvelope(
      ArmText source, StatementExtent extent, Statement statement, ArmValueReader values) {
    Envelope envelope = population.envelope();
    if (statement instanceof Header header) {
      Part entry = header.getEntry();
      String name = Names.upper(ArmLiterals.bare(entry.getEntity().getText()));
      if (Envelope.HeaderEntry.marksSection(name)) {
        source.syntaxError(
            source.span(entry.getEntity()), null, name + Envelope.HeaderEntry.RESERVED);
      }
      envelope
          .header()
          .add(new Envelope.HeaderEntry(name, values.readAll(entry.getValues(), null, null, null)));
      return;
    } else if (statement instanceof ExternalInstance external) {
      envelope
          .references()
          .add(
              new Envelope.Reference(
                  String.valueOf(extent.name()),
                  ArmLiterals.unquote(external.getAddress().getText())));
      return;
    }
    Directive directive = (Directive) statement;
    DirectiveKeyword keyword = extent.keyword();
    if (keyword == DirectiveKeyword.ANCHOR) {
      envelope.anchors().add(ArmText.operand(directive, 0));
    } else if (keyword == DirectiveKeyword.SIGNATURE) {
      envelope.signatures().add(ArmText.operand(directive, 0));
    } else if (keyword == DirectiveKeyword.REFERENCE) {
      envelope
          .references()
          .add(
              new Envelope.Reference(ArmText.operand(directive, 0), ArmText.operand(directive, 1)));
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
