package org.armature.ide;

import java.util.List;
import org.eclipse.lsp4j.SymbolKind;

/**
 * An instance or a declaration.
 *
 * @param range all of it
 * @param selection its name
 */
public record OutlineItem(
    String name,
    String detail,
    SymbolKind kind,
    TextRange range,
    TextRange selection,
    List<OutlineItem> children) {}
