package org.armature.ide;

import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;

/**
 * A completion.
 *
 * @param detail a few words beside the label, such as a type
 * @param documentation plain text, or an empty string
 * @param range what the text replaces
 * @param text its lines end in LF and are not indented to the cursor's line
 * @param blanks the parts of the text that the user should fill in, in order
 */
public record Proposal(
    String label,
    CompletionItemKind kind,
    String detail,
    String documentation,
    TextRange range,
    String text,
    List<TextRange> blanks) {}
