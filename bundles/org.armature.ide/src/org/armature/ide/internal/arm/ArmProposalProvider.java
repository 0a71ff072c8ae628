package org.armature.ide.internal.arm;

import com.google.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.armature.ide.TextRange;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.ArmLiterals;
import org.armature.text.ArmResource;
import org.armature.text.TokenKind;
import org.armature.text.ValueTyping;
import org.armature.text.services.ArmGrammarAccess;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Field;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.scoping.IScope;
import org.jspecify.annotations.Nullable;

/** Fills the places that the grammar allows at the cursor with what the schema allows there. */
public class ArmProposalProvider extends IdeContentProposalProvider {
  private static final int MOST_INSTANCES = 500;

  /** The kinds of proposal, the most wanted first. */
  private static final List<CompletionItemKind> ORDER =
      List.of(
          CompletionItemKind.Property,
          CompletionItemKind.Reference,
          CompletionItemKind.EnumMember,
          CompletionItemKind.Value,
          CompletionItemKind.TypeParameter);

  private final ArmGrammarAccess grammar;

  @Inject
  ArmProposalProvider(ArmGrammarAccess grammar) {
    this.grammar = grammar;
  }

  @Override
  protected void _createProposals(
      Assignment place, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    Offer offer = new Offer((ArmResource) context.getResource(), context, acceptor);
    if (place == grammar.getNamedBlockAccess().getEntitiesAssignment_0()) {
      offer.statements();
    } else if (place == grammar.getInlineBlockAccess().getEntitiesAssignment_0()) {
      offer.inlineInstances();
    } else if (place.getFeature().equals("entities") || place.getFeature().equals("entity")) {
      offer.resource.schema().entities().forEach(offer::entity);
    } else if (place == grammar.getFieldAccess().getAttributeAssignment_0()) {
      offer.attributes();
    } else if (place == grammar.getReferenceAccess().getTargetAssignment()) {
      offer.values();
    } else if (place == grammar.getTypedAccess().getTypeAssignment_0()) {
      offer.typeNames();
    } else if (place == grammar.getDirectiveAccess().getOperandsAssignment_0_1()) {
      List.of("arm", "mim")
          .forEach(
              name ->
                  offer.add(
                      name,
                      CompletionItemKind.Keyword,
                      "bundled schema",
                      "",
                      new InstanceTemplate(name)));
    }
  }

  /** Punctuation and the directives that only a conversion writes are not proposed. */
  @Override
  protected boolean filterKeyword(Keyword keyword, ContentAssistContext context) {
    return false;
  }

  /** The proposals at one cursor position. */
  private record Offer(
      ArmResource resource, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    void statements() {
      boolean beforeHead = nextToken(true) != TokenKind.END;
      IScope taken = resource.instances();
      for (Entity entity : SchemaChoices.entities(resource.schema(), null)) {
        entity(entity);
        if (matches(entity.name()) && !beforeHead) {
          String name = Names.lower(entity.name());
          for (int suffix = 2;
              taken.getSingleElement(QualifiedName.create(name)) != null;
              suffix++) {
            name = Names.lower(entity.name()) + "_" + suffix;
          }
          template(entity, new InstanceTemplate(entity.name() + " ").blank(name).append(" "));
        }
      }
      add(
          "import",
          CompletionItemKind.Keyword,
          "",
          "",
          new InstanceTemplate("import \"").blank("").append("\""));
      add(
          "schema",
          CompletionItemKind.Keyword,
          "",
          "",
          new InstanceTemplate("schema ").blank("arm"));
    }

    void inlineInstances() {
      Type type = expected();
      if (type != null) {
        SchemaChoices.entities(resource.schema(), type).stream()
            .filter(entity -> matches(entity.name()))
            .forEach(entity -> template(entity, new InstanceTemplate(entity.name() + " ")));
      }
    }

    void entity(Entity entity) {
      add(
          entity.name(),
          CompletionItemKind.Class,
          entity.module(),
          entity.documentation(),
          new InstanceTemplate(entity.name()));
    }

    void template(Entity entity, InstanceTemplate head) {
      add(
          entity.name() + " {...}",
          CompletionItemKind.Snippet,
          "with its required attributes",
          entity.documentation(),
          head.braces(resource.schema().instanceType(entity), type -> null));
    }

    void attributes() {
      Block block = EcoreUtil2.getContainerOfType(context.getCurrentModel(), Block.class);
      InstanceType owner = block == null ? null : resource.types().typeOf(block);
      if (owner == null) {
        return;
      }
      String colon = nextToken(false) == TokenKind.COLON ? "" : ": ";
      List<Slot> slots = SchemaChoices.slots(owner);
      slots.sort(Comparator.comparing(slot -> !SchemaChoices.isRequired(slot)));
      for (Slot slot : slots) {
        Field given = resource.types().fieldOf(block, slot);
        if (given == null
            || SyntaxNodes.range(given.getAttribute())
                .equals(SyntaxNodes.range(context.getReplaceRegion()))) {
          String name = owner.nameOf(slot);
          add(
              name,
              CompletionItemKind.Property,
              ArmHovers.type(slot),
              SchemaChoices.documentation(slot),
              new InstanceTemplate(name + colon));
        }
      }
    }

    void values() {
      Type type = expected();
      // Where a list is due, one value is proposed in its brackets.
      boolean list = type != null && type.underlying() instanceof AggregateType;
      Type wanted = list ? ValueTyping.element(type) : type;
      Function<String, InstanceTemplate> value =
          text -> new InstanceTemplate(list ? "[" + text + "]" : text);
      SchemaChoices.instances(resource, wanted, this::matches, MOST_INSTANCES)
          .forEach(
              (name, fitting) ->
                  add(
                      name,
                      CompletionItemKind.Reference,
                      fitting.toString(),
                      "",
                      value.apply(ArmLiterals.instanceName(name))));
      for (String word : SchemaChoices.words(wanted)) {
        add(word, CompletionItemKind.EnumMember, String.valueOf(wanted), "", value.apply(word));
      }
      Field field = EcoreUtil2.getContainerOfType(context.getCurrentModel(), Field.class);
      Slot slot = field == null ? null : resource.types().slotOf(field);
      InstanceType owner =
          field == null ? null : resource.types().typeOf((Block) field.eContainer());
      if (owner != null && slot != null) {
        SchemaChoices.strings(owner, slot).stream()
            .map(ArmLiterals::string)
            .forEach(text -> add(text, CompletionItemKind.Value, "", "", value.apply(text)));
      }
    }

    void typeNames() {
      Type type = expected();
      if (type != null && type.underlying() instanceof SelectType select) {
        for (NamedType member : select.valueTypes()) {
          if (SchemaChoices.words(member).isEmpty()) {
            add(
                member.name(),
                CompletionItemKind.TypeParameter,
                member.underlying().toString(),
                member.documentation(),
                new InstanceTemplate(member.name() + "(").blank("").append(")"));
          }
        }
      }
    }

    @Nullable Type expected() {
      return resource.types().inside(context.getCurrentModel());
    }

    /** The kind of the token after the one that is being typed. */
    TokenKind nextToken(boolean onThisLine) {
      int from = SyntaxNodes.range(context.getReplaceRegion()).end();
      ILeafNode leaf = SyntaxNodes.leafAt(resource, from);
      while (leaf != null && leaf.isHidden()) {
        leaf = SyntaxNodes.leafAt(resource, leaf.getTotalEndOffset());
      }
      return leaf == null
              || onThisLine
                  && new TextRange(from, Math.max(from, leaf.getOffset()))
                      .spansLines(resource.text())
          ? TokenKind.END
          : SyntaxNodes.kind(leaf);
    }

    boolean matches(String label) {
      return Names.lower(label).contains(Names.lower(context.getPrefix()));
    }

    void add(
        String label,
        CompletionItemKind kind,
        String detail,
        String documentation,
        InstanceTemplate text) {
      if (matches(label)) {
        ContentAssistEntry entry = new ContentAssistEntry();
        entry.setLabel(label);
        entry.setKind(kind.name());
        entry.setDescription(detail);
        entry.setDocumentation(documentation);
        entry.setProposal(text.text());
        entry.getEditPositions().addAll(text.blanks());
        boolean begins = Names.lower(label).startsWith(Names.lower(context.getPrefix()));
        acceptor.accept(
            entry,
            (begins ? ORDER.size() + 1 : 0)
                - (ORDER.contains(kind) ? ORDER.indexOf(kind) : ORDER.size()));
      }
    }
  }
}
