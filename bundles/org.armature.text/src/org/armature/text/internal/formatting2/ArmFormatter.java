package org.armature.text.internal.formatting2;

import java.util.List;
import org.armature.text.syntax.Aggregate;
import org.armature.text.syntax.ArmFile;
import org.armature.text.syntax.Block;
import org.armature.text.syntax.Directive;
import org.armature.text.syntax.ExternalInstance;
import org.armature.text.syntax.Field;
import org.armature.text.syntax.Header;
import org.armature.text.syntax.Part;
import org.armature.text.syntax.Positional;
import org.armature.text.syntax.SyntaxPackage;
import org.armature.text.syntax.Typed;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.formatting2.AbstractFormatter2;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatter;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatting;
import org.eclipse.xtext.formatting2.ITextReplacer;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegionsFinder;
import org.eclipse.xtext.resource.XtextResource;

/**
 * Lays out spaces, indentation and line breaks. The author decides what stands on one line: a pair
 * of brackets is spread over several lines if there is a line break directly inside it.
 */
public class ArmFormatter extends AbstractFormatter2 {
  private boolean endsFile = true;

  /** Says that more statements follow the text, so that a blank line at its end is kept. */
  public void setEndsFile(boolean endsFile) {
    this.endsFile = endsFile;
  }

  @Override
  public void format(Object element, IFormattableDocument document) {
    if (element instanceof XtextResource resource) {
      formatFile((ArmFile) resource.getContents().get(0), document);
      return;
    }
    EObject node = (EObject) element;
    ISemanticRegionsFinder own = textRegionExtensions.regionFor(node);
    if (node instanceof Block block) {
      own.keywords("&").forEach(and -> document.surround(and, IHiddenRegionFormatter::oneSpace));
      document.prepend(
          own.feature(SyntaxPackage.Literals.DEFINITION__NAME), IHiddenRegionFormatter::oneSpace);
      document.prepend(own.keyword("{"), IHiddenRegionFormatter::oneSpace);
      formatBrackets(own, "{", "}", block.getFields(), document);
    } else if (node instanceof Field) {
      document.prepend(own.keyword(":"), IHiddenRegionFormatter::noSpace);
      document.append(own.keyword(":"), IHiddenRegionFormatter::oneSpace);
    } else if (node instanceof Aggregate aggregate) {
      formatBrackets(own, "[", "]", aggregate.getElements(), document);
    } else if (node instanceof Typed) {
      document.surround(own.keyword("("), IHiddenRegionFormatter::noSpace);
      document.prepend(own.keyword(")"), IHiddenRegionFormatter::noSpace);
    } else if (node instanceof Part part) {
      document.prepend(own.keyword("("), IHiddenRegionFormatter::noSpace);
      formatBrackets(own, "(", ")", part.getValues(), document);
    } else if (node instanceof Positional positional) {
      document.surround(own.keyword("="), IHiddenRegionFormatter::oneSpace);
      if (positional.isExternal()) {
        formatBrackets(own, "(", ")", positional.getParts(), document);
      }
    } else if (node instanceof ExternalInstance) {
      document.surround(
          own.feature(SyntaxPackage.Literals.DEFINITION__NAME), IHiddenRegionFormatter::oneSpace);
    } else if (node instanceof Directive || node instanceof Header) {
      node.eContents()
          .forEach(operand -> document.prepend(operand, IHiddenRegionFormatter::oneSpace));
    }
    node.eContents().forEach(child -> format(child, document));
  }

  private void formatFile(ArmFile file, IFormattableDocument document) {
    IHiddenRegion gap = getTextRegionAccess().regionForRootEObject().getPreviousHiddenRegion();
    int last = file.getStatements().size() - 1;
    document.set(gap, it -> it.setNewLines(last < 0 ? 1 : 0));
    for (int i = 0; i <= last; i++) {
      int most = i == last && endsFile ? 1 : 2;
      document.append(file.getStatements().get(i), it -> it.setNewLines(1, 1, most));
      format(file.getStatements().get(i), document);
    }
  }

  private void formatBrackets(
      ISemanticRegionsFinder own,
      String opening,
      String closing,
      List<? extends EObject> items,
      IFormattableDocument document) {
    ISemanticRegion open = own.keyword(opening);
    ISemanticRegion close = own.keyword(closing);
    boolean braces = opening.equals("{");
    boolean spread = GapReplacer.hasLineBreak(close.getPreviousHiddenRegion());
    for (ISemanticRegion comma : own.keywords(",")) {
      spread |= GapReplacer.hasLineBreak(comma.getPreviousHiddenRegion());
      document.prepend(comma, IHiddenRegionFormatter::noSpace);
    }
    for (EObject item : items) {
      spread |= GapReplacer.hasLineBreak(textRegionExtensions.previousHiddenRegion(item));
    }
    String padding = braces && !items.isEmpty() ? " " : "";
    for (int i = 0; i < items.size(); i++) {
      IHiddenRegion gap = textRegionExtensions.previousHiddenRegion(items.get(i));
      int most = i == 0 ? 1 : 2;
      String space = i == 0 ? padding : " ";
      if (spread && (i == 0 || braces || GapReplacer.hasLineBreak(gap))) {
        document.set(gap, it -> it.setNewLines(1, 1, most));
      } else {
        document.set(gap, it -> it.setSpace(space));
      }
    }
    if (spread) {
      document.prepend(close, IHiddenRegionFormatter::newLine);
      document.set(
          open.getNextHiddenRegion(),
          close.getPreviousHiddenRegion(),
          IHiddenRegionFormatter::indent);
    } else {
      document.prepend(close, it -> it.setSpace(padding));
    }
  }

  @Override
  public ITextReplacer createHiddenRegionReplacer(
      IHiddenRegion region, IHiddenRegionFormatting formatting) {
    return new GapReplacer(
        region, formatting, getPreference(FormatterPreferenceKeys.lineSeparator));
  }
}
