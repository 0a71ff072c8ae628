package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armature.ide.Proposal;
import org.armature.ide.TextRange;
import org.armature.text.ArmResource;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.util.TextRegion;

/** Takes all proposals, and keeps those of one priority in the order in which they come. */
final class ProposalCollector implements IIdeContentProposalAcceptor {
  private final Map<Integer, List<Proposal>> byPriority = new TreeMap<>(Comparator.reverseOrder());
  private final TextRange replaced;

  private ProposalCollector(TextRange replaced) {
    this.replaced = replaced;
  }

  static List<Proposal> at(ArmResource resource, int offset) {
    resource.syntax();
    List<ContentAssistContext> contexts =
        List.of(
            resource
                .service(ContentAssistContextFactory.class)
                .create(resource.text(), new TextRegion(offset, 0), offset, resource));
    if (contexts.isEmpty()) {
      return List.of();
    }
    ProposalCollector collector =
        new ProposalCollector(SyntaxNodes.range(contexts.get(0).getReplaceRegion()));
    resource.service(IdeContentProposalProvider.class).createProposals(contexts, collector);
    return collector.byPriority.values().stream().flatMap(List::stream).toList();
  }

  @Override
  public void accept(ContentAssistEntry entry, int priority) {
    byPriority
        .computeIfAbsent(priority, key -> new ArrayList<>())
        .add(
            new Proposal(
                entry.getLabel(),
                CompletionItemKind.valueOf(entry.getKind()),
                entry.getDescription(),
                entry.getDocumentation(),
                replaced,
                entry.getProposal(),
                entry.getEditPositions().stream().map(SyntaxNodes::range).toList()));
  }

  @Override
  public boolean canAcceptMoreProposals() {
    return true;
  }
}
