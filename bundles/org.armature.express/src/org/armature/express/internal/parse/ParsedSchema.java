package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.express.SourceText;
import org.armature.express.internal.language.syntax.Constants;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.Interface;
import org.armature.schema.Names;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** One SCHEMA of a file. It does not change once the file is parsed. */
public final class ParsedSchema {
  /** The offsets of a piece of text; the end is the first one after it. */
  public record Extent(int start, int end) {}

  private final SourceText source;
  private final Prose prose;
  private final List<Interface> interfaces = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<EObject, Extent> extents = new HashMap<>();
  private final Set<EObject> damaged = new HashSet<>();
  private final Set<String> lostNames = new HashSet<>();
  private @Nullable PlacedName name;
  private Extent extent = new Extent(0, 0);
  private boolean lostInterface;

  ParsedSchema(SourceText source, Prose prose) {
    this.source = source;
    this.prose = prose;
  }

  public SourceText source() {
    return source;
  }

  public Prose prose() {
    return prose;
  }

  public PlacedName name() {
    return Objects.requireNonNull(name);
  }

  public List<Interface> interfaces() {
    return interfaces;
  }

  /** What it declares at its top level, constants too, in the order of the text. */
  public List<Declaration> declarations() {
    return declarations;
  }

  public Extent extent() {
    return extent;
  }

  /** Known for declarations, and for the condition of a WHERE rule. */
  public Extent extent(EObject element) {
    return extents.getOrDefault(element, extent);
  }

  /** Whether a syntax error cost the declaration some of its members. */
  public boolean isDamaged(Declaration declaration) {
    return damaged.contains(declaration);
  }

  /** Whether text that does not parse may have declared or interfaced this lower-case name. */
  public boolean mayHaveLost(String key) {
    return lostInterface || lostNames.contains(key);
  }

  void setName(PlacedName name) {
    this.name = name;
  }

  void setExtent(Extent extent) {
    this.extent = extent;
  }

  void setExtent(EObject element, Extent place) {
    extents.put(element, place);
  }

  void markDamaged(EObject item) {
    damaged.add(item);
  }

  void markLost(List<Lexeme> tokens) {
    lostInterface |=
        tokens.stream().limit(2).anyMatch(token -> token.isAny(Set.of("USE", "REFERENCE", "FROM")));
    tokens.forEach(token -> lostNames.add(Names.lower(token.getText())));
  }

  void add(EObject item) {
    if (item instanceof Interface imported) {
      interfaces.add(imported);
    } else if (item instanceof Constants constants) {
      declarations.addAll(constants.getConstants());
    } else {
      declarations.add((Declaration) item);
    }
  }
}
