package org.armature.express.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.armature.schema.Attribute;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.jspecify.annotations.Nullable;

/**
 * Everything executable in one {@link org.armature.schema.Schema}. It is made empty and filled in
 * by one thread; after that it is safe to share. Each supplier is asked at most once, when its code
 * is first needed, and on any thread.
 */
public final class Program {
  private final Set<String> schemaNames = new LinkedHashSet<>();
  private final List<Algorithm> algorithms = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private final List<GlobalRule> globalRules = new ArrayList<>();
  private final Map<NamedType, List<WhereRule>> whereRules = new LinkedHashMap<>();
  private final Map<Attribute, Supplier<Expr>> derivations = new LinkedHashMap<>();
  private final Map<Attribute, Supplier<DeclaredType>> dependentTypes = new LinkedHashMap<>();

  /** Names an EXPRESS schema that went into the program: one for a long form, else many. */
  public void addSchemaName(String name) {
    schemaNames.add(Names.upper(name));
  }

  /** Adds a function or procedure. Nested ones are added too, a global rule's own is not. */
  public void add(Algorithm algorithm) {
    algorithms.add(algorithm);
  }

  public void add(Constant constant) {
    constants.add(constant);
  }

  public void add(GlobalRule rule) {
    globalRules.add(rule);
  }

  /** Adds a rule of an entity, defined type, select or enumeration. */
  public void add(NamedType owner, WhereRule rule) {
    whereRules.computeIfAbsent(owner, key -> new ArrayList<>(2)).add(rule);
  }

  /** Gives a declaration of kind DERIVED its expression. A redeclaration has its own. */
  public void derive(Attribute attribute, Supplier<Expr> value) {
    derivations.put(attribute, new Lazy<>(value));
  }

  /**
   * Gives the full type of an explicit or derived attribute that has a bound which the dictionary
   * cannot hold, as in {@code ARRAY [0:upper_index] OF point}. The bounds may use SELF.
   */
  public void setDependentType(Attribute attribute, Supplier<DeclaredType> type) {
    dependentTypes.put(attribute, new Lazy<>(type));
  }

  /** In upper case, as they stand before the dot in the strings of TYPEOF and USEDIN. */
  public Set<String> schemaNames() {
    return Collections.unmodifiableSet(schemaNames);
  }

  public List<Algorithm> algorithms() {
    return Collections.unmodifiableList(algorithms);
  }

  public List<Constant> constants() {
    return Collections.unmodifiableList(constants);
  }

  public List<GlobalRule> globalRules() {
    return Collections.unmodifiableList(globalRules);
  }

  /** The rules that this declaration itself states. */
  public List<WhereRule> whereRules(NamedType owner) {
    return whereRules.getOrDefault(owner, List.of());
  }

  /** The expression of this very declaration, or null if it is not derived. */
  public @Nullable Expr derivation(Attribute attribute) {
    Supplier<Expr> value = derivations.get(attribute);
    return value == null ? null : value.get();
  }

  /** Null where the dictionary's type of this declaration says it all. */
  public @Nullable DeclaredType dependentType(Attribute attribute) {
    Supplier<DeclaredType> type = dependentTypes.get(attribute);
    return type == null ? null : type.get();
  }

  public Set<NamedType> ruleOwners() {
    return whereRules.keySet();
  }

  public Set<Attribute> derivedAttributes() {
    return derivations.keySet();
  }

  public Set<Attribute> dependentAttributes() {
    return dependentTypes.keySet();
  }
}
