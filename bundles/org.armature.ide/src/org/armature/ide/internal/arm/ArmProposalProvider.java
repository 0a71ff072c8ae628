package org.armature.ide.internal.arm;

import com.google.common.collect.Streams;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.armature.ide.Proposal;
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
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.util.TextRegion;

/** Fills the places that the grammar allows at the cursor with what the schema allows there. */
public class ArmProposalProvider extends IdeContentProposalProvider {
  private static final int MOST_INSTANCES = 500;

  static List<Proposal> at(ArmResource resource, int offset) {
    resource.unlinked();
    ContentAssistContextFactory factory = resource.service(ContentAssistContextFactory.class);
    ContentAssistContext[] contexts =
        factory.create(resource.text(), new TextRegion(offset, 0), offset, resource);
    IdeContentProposalAcceptor acceptor = resource.service(IdeContentProposalAcceptor.class);
    resource.service(IdeContentProposalProvider.class).createProposals(List.of(contexts), acceptor);
    return Streams.stream(acceptor.getEntries())
        .map(entry -> proposal(entry, contexts[0]))
        .toList();
  }

  private static Proposal proposal(ContentAssistEntry entry, ContentAssistContext context) {
    return new Proposal(
        entry.getLabel(),
        CompletionItemKind.valueOf(entry.getKind()),
        entry.getDescription(),
        entry.getDocumentation(),
        SyntaxNodes.range(context.getReplaceRegion()),
        entry.getProposal(),
        entry.getEditPositions().stream().map(SyntaxNodes::range).toList());
  }

  @Override
  public void createProposals(
      Collection<ContentAssistContext> contexts, IIdeContentProposalAcceptor acceptor) {
    for (ContentAssistContext context : contexts) {
      new CursorProposals(
              (ArmResource) context.getResource(), context, acceptor, new AtomicInteger())
          .all();
    }
  }

  /** The proposals at one cursor position, which are made in the order of their rank. */
  private record CursorProposals(
      ArmResource resource,
      ContentAssistContext context,
      IIdeContentProposalAcceptor acceptor,
      AtomicInteger rank) {
    void all() {
      ArmGrammarAccess grammar = resource.service(ArmGrammarAccess.class);
      List<AbstractElement> allowed = context.getFirstSetGrammarElements();
      if (allowed.contains(grammar.getNamedBlockAccess().getEntitiesAssignment_0())) {
        statements();
      } else if (allowed.contains(grammar.getFieldAccess().getAttributeAssignment_0())) {
        attributes();
      } else if (allowed.contains(grammar.getReferenceAccess().getTargetAssignment())) {
        values();
      } else if (allowed.contains(grammar.getDirectiveAccess().getOperandsAssignment_0_1())) {
        add("arm", CompletionItemKind.Keyword, "bundled schema", "arm");
        add("mim", CompletionItemKind.Keyword, "bundled schema", "mim");
      } else if (allowed.contains(grammar.getNamedBlockAccess().getEntitiesAssignment_1_1())
          || allowed.contains(grammar.getInlineBlockAccess().getEntitiesAssignment_1_1())
          || allowed.contains(grammar.getPartAccess().getEntityAssignment_0())
              && !allowed.contains(grammar.getHeaderAccess().getEntryAssignment_1())) {
        resource.schema().entities().forEach(this::entity);
      }
    }

    void statements() {
      boolean beforeHead = nextToken(true) != TokenKind.END;

      for (Entity entity : SchemaChoices.entities(resource.schema(), null)) {
        entity(entity);
        if (matches(entity.name()) && !beforeHead) {
          template(
              entity,
              new InstanceTemplate(entity.name() + " ").blank(freeName(entity)).append(" "));
        }
      }
      InstanceTemplate path = new InstanceTemplate("import \"").blank("").append("\"");
      add("import", CompletionItemKind.Keyword, "", "", path);
      add(
          "schema",
          CompletionItemKind.Keyword,
          "",
          "",
          new InstanceTemplate("schema ").blank("arm"));
    }

    String freeName(Entity entity) {
      IScope taken = resource.instances();
      String name = Names.lower(entity.name());
      for (int n = 2; taken.getSingleElement(QualifiedName.create(name)) != null; n++) {
        name = Names.lower(entity.name()) + "_" + n;
      }
      return name;
    }

    void entity(Entity entity) {
      InstanceTemplate text = new InstanceTemplate(entity.name());
      add(entity.name(), CompletionItemKind.Class, entity.module(), entity.documentation(), text);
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
      List<Slot> slots = ValueTyping.givenSlots(owner);
      slots.sort(Comparator.comparing(slot -> !SchemaChoices.isRequired(slot)));
      for (Slot slot : slots) {
        String name = owner.nameOf(slot);
        Field given = resource.types().fieldOf(block, name);
        if (given == null || SyntaxNodes.range(given.getAttribute()).equals(replaced())) {
          InstanceTemplate text = new InstanceTemplate(name + colon);
          String documentation = SchemaChoices.documentation(slot);
          add(name, CompletionItemKind.Property, ArmHovers.type(slot), documentation, text);
        }
      }
    }

    void values() {
      Type type = resource.types().inside(context.getCurrentModel());
      // Where a list is due, one value is proposed in its brackets.
      boolean list = type != null && type.underlying() instanceof AggregateType;
      Type wanted = list ? ValueTyping.element(type) : type;
      Function<String, String> value = text -> list ? "[" + text + "]" : text;
      Map<String, InstanceType> instances =
          SchemaChoices.instances(resource, wanted, this::matches, MOST_INSTANCES);
      for (String name : instances.keySet()) {
        String text = value.apply(ArmLiterals.instanceName(name));
        add(name, CompletionItemKind.Reference, String.valueOf(instances.get(name)), text);
      }
      for (String word : SchemaChoices.words(wanted)) {
        add(word, CompletionItemKind.EnumMember, String.valueOf(wanted), value.apply(word));
      }
      Field field = EcoreUtil2.getContainerOfType(context.getCurrentModel(), Field.class);
      Slot slot = field == null ? null : resource.types().slotOf(field);
      InstanceType owner =
          field == null ? null : resource.types().typeOf((Block) field.eContainer());
      if (owner != null && slot != null) {
        SchemaChoices.strings(owner, slot).stream()
            .map(ArmLiterals::string)
            .forEach(text -> add(text, CompletionItemKind.Value, "", value.apply(text)));
      }
      if (type != null && !list) {
        constructors(type);
      }
    }

    /** Typed values and inline instances. */
    void constructors(Type type) {
      if (type.underlying() instanceof SelectType select) {
        for (NamedType member : select.valueTypes()) {
          if (SchemaChoices.words(member).isEmpty()) {
            InstanceTemplate text = new InstanceTemplate(member.name() + "(").blank("").append(")");
            String base = member.underlying().toString();
            add(
                member.name(),
                CompletionItemKind.TypeParameter,
                base,
                member.documentation(),
                text);
          }
        }
      }
      for (Entity entity : SchemaChoices.entities(resource.schema(), type)) {
        if (matches(entity.name())) {
          template(entity, new InstanceTemplate(entity.name() + " "));
        }
      }
    }

    TextRange replaced() {
      return SyntaxNodes.range(context.getReplaceRegion());
    }

    /** The kind of the token after the one that is being typed. */
    TokenKind nextToken(boolean onThisLine) {
      for (ILeafNode leaf = SyntaxNodes.leafAt(resource, replaced().end());
          leaf != null && !(onThisLine && SyntaxNodes.range(leaf).spansLines(resource.text()));
          leaf = SyntaxNodes.leafAt(resource, leaf.getTotalEndOffset())) {
        if (!leaf.isHidden()) {
          return SyntaxNodes.kind(leaf);
        }
      }
      return TokenKind.END;
    }

    boolean matches(String label) {
      return Names.lower(label).contains(Names.lower(context.getPrefix()));
    }

    void add(String label, CompletionItemKind kind, String detail, String text) {
      add(label, kind, detail, "", new InstanceTemplate(text));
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
        acceptor.accept(entry, (begins ? Integer.MAX_VALUE : 0) - rank.incrementAndGet());
      }
    }
  }
}
