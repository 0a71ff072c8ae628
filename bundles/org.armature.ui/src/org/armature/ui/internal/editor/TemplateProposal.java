package org.armature.ui.internal.editor;

import java.util.Locale;
import org.armature.ide.Proposal;
import org.armature.ide.TextRange;
import org.armature.ui.internal.ArmaturePlugin;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;

/** One proposal. Once it is inserted, Tab goes from blank to blank. */
final class TemplateProposal
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;

  /** The length of the text for which it was proposed; the user may type on while it shows. */
  private final int textLength;

  private @Nullable Point selection;

  TemplateProposal(Proposal proposal, int textLength) {
    this.proposal = proposal;
    this.textLength = textLength;
  }

  @Override
  public void apply(IDocument document) {
    insert(document, null);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    insert(viewer.getDocument(), viewer);
  }

  private void insert(IDocument document, @Nullable ITextViewer viewer) {
    int start = proposal.range().start();
    try {
      String lineBreak = TextUtilities.getDefaultLineDelimiter(document) + indent(document, start);
      String text = proposal.text().replace("\n", lineBreak);
      document.replace(
          start, Math.max(0, proposal.range().length() + document.getLength() - textLength), text);
      selection = new Point(start + text.length(), 0);
      if (viewer == null || proposal.blanks().isEmpty()) {
        return;
      }
      LinkedModeModel blanks = new LinkedModeModel();
      for (TextRange blank : proposal.blanks()) {
        int before = proposal.text().substring(0, blank.start()).replace("\n", lineBreak).length();
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(new LinkedPosition(document, start + before, blank.length()));
        blanks.addGroup(group);
      }
      blanks.forceInstall();
      LinkedModeUI mode = new EditorLinkedModeUI(blanks, viewer);
      mode.setExitPosition(viewer, start + text.length(), 0, Integer.MAX_VALUE);
      mode.enter();
      selection =
          new Point(mode.getSelectedRegion().getOffset(), mode.getSelectedRegion().getLength());
    } catch (BadLocationException e) {
      ArmaturePlugin.log(e);
    }
  }

  private static String indent(IDocument document, int offset) throws BadLocationException {
    int lineStart = document.getLineInformationOfOffset(offset).getOffset();
    String before = document.get(lineStart, offset - lineStart);
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  /** The services have matched what stood there; what is typed after that must be in the label. */
  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    int start = proposal.range().start();
    try {
      return document.getLength() == textLength
          || offset >= start
              && lower(proposal.label()).contains(lower(document.get(start, offset - start)));
    } catch (BadLocationException outside) {
      return false;
    }
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return proposal.documentation().isEmpty() ? null : EditorHover.html(proposal.documentation());
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString label = new StyledString(proposal.label());
    return proposal.detail().isEmpty()
        ? label
        : label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
