package org.armature.express.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armature.express.internal.language.syntax.Constants;
import org.armature.express.internal.language.syntax.Declaration;
import org.armature.express.internal.language.syntax.Interface;
import org.armature.express.internal.language.syntax.Name;
import org.armature.express.internal.source.SourceText;
import org.armature.schema.Names;
import org.eclipse.emf.ecore.EObject;

/** One SCHEMA of a file. It does not change once the file is parsed. */
public final class ParsedSchema {
  /** The offsets of a piece of text; the end is the first one after it. */
  public record Extent(int start, int end) {}

  private final SourceText source;
  private final PlacedName name;
  final Descriptions descriptions;
  private final List<Interface> interfaces = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<EObject, Extent> extents = new HashMap<>();
  private final Set<EObject> damaged = new HashSet<>();
  private final Set<String> lostNames = new HashSet<>();
  private boolean lostInterface;

  ParsedSchema(SourceText source, Descriptions descriptions, Lexeme nameToken) {
    this.source = source;
    this.descriptions = descriptions;
    name = new PlacedName(this, nameToken.from, nameToken.getText());
    name.setText(nameToken.getText());
  }

  /** The schema in which it is written. */
  public static ParsedSchema of(Name name) {
    return PlacedName.of(name).schema();
  }

  public static ParsedSchema of(Declaration declaration) {
    return of(declaration.getName());
  }

  public SourceText source() {
    return source;
  }

  public PlacedName name() {
    return name;
  }

  public List<Interface> interfaces() {
    return interfaces;
  }

  /** What it declares at its top level, constants too, in the order of the text. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** Known for a declaration and a WHERE rule's condition; under its name, for the schema. */
  public Extent extent(EObject element) {
    return Objects.requireNonNull(extents.get(element));
  }

  /** Whether a syntax error cost the declaration some of its members. */
  public boolean isDamaged(Declaration declaration) {
    return damaged.contains(declaration);
  }

  /** Whether text that does not parse may have declared or interfaced this lower-case name. */
  public boolean mayHaveLost(String key) {
    return lostInterface || lostNames.contains(key);
  }

  void setExtent(EObject element, int start, int end) {
    extents.put(element, new Extent(start, end));
  }

  void markLost(List<Lexeme> tokens) {
    lostInterface |=
        tokens.stream().limit(2).anyMatch(token -> token.isAny(Set.of("USE", "REFERENCE", "FROM")));
    tokens.forEach(token -> lostNames.add(Names.lower(token.getText())));
  }

  void add(EObject item, boolean isDamaged) {
    if (isDamaged) {
      damaged.add(item);
    }
    if (item instanceof Interface imported) {
      interfaces.add(imported);
    } else if (item instanceof Constants constants) {
      declarations.addAll(constants.getConstants());
    } else {
      declarations.add((Declaration) item);
    }
  }
}
