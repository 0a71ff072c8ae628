package org.armature.schema;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An ENTITY. */
public final class Entity extends NamedType {
  private final List<Entity> supertypes = new ArrayList<>(1);
  private final List<Entity> subtypes = new ArrayList<>(0);
  private final List<Attribute> attributes = new ArrayList<>(0);
  private final List<UniqueRule> uniqueRules = new ArrayList<>(0);
  private final List<SubtypeConstraint> subtypeConstraints = new ArrayList<>(0);
  private boolean isAbstract;
  private boolean variesByEdition;
  private int index = -1;
  private volatile @Nullable List<Entity> lineage;

  /** A UNIQUE rule; the id is the one in findings, such as {@code product.UR1}. */
  public record UniqueRule(String id, List<Attribute> attributes) {}

  public Entity(String name, String module) {
    super(name, module);
  }

  /** Its place in {@link Schema#entities}, for tables and bit sets. */
  public int index() {
    return index;
  }

  void setIndex(int index) {
    this.index = index;
  }

  public boolean isAbstract() {
    return isAbstract;
  }

  public void setAbstract(boolean isAbstract) {
    this.isAbstract = isAbstract;
  }

  /** Whether application protocols disagree on it, so that a stand-in schema cannot judge it. */
  public boolean variesByEdition() {
    return variesByEdition;
  }

  public void setVariesByEdition(boolean variesByEdition) {
    this.variesByEdition = variesByEdition;
  }

  public List<Entity> supertypes() {
    return supertypes;
  }

  public List<Entity> subtypes() {
    return subtypes;
  }

  /** The caller makes sure that no chain of supertypes is a cycle. */
  public void addSupertype(Entity supertype) {
    supertypes.add(supertype);
    supertype.subtypes.add(this);
  }

  /** What it declares or redeclares itself: explicit, derived and inverse attributes. */
  public List<Attribute> attributes() {
    return attributes;
  }

  public List<UniqueRule> uniqueRules() {
    return uniqueRules;
  }

  public List<SubtypeConstraint> subtypeConstraints() {
    return subtypeConstraints;
  }

  /** Its supertypes and then itself, in the order in which Part 21 lists their attributes. */
  public List<Entity> lineage() {
    List<Entity> known = lineage;
    if (known == null) {
      Set<Entity> ordered = new LinkedHashSet<>();
      for (Entity supertype : supertypes) {
        ordered.addAll(supertype.lineage());
      }
      ordered.add(this);
      known = List.copyOf(ordered);
      lineage = known;
    }
    return known;
  }

  /** Whether it is the other entity or one of its subtypes. */
  public boolean isA(Entity other) {
    return lineage().contains(other);
  }

  /** The most specific declaration of an own or inherited attribute, in any letter case. */
  public @Nullable Attribute attribute(String name) {
    List<Entity> entities = lineage();
    for (int i = entities.size() - 1; i >= 0; i--) {
      for (Attribute attribute : entities.get(i).attributes) {
        if (attribute.name().equalsIgnoreCase(name)) {
          return attribute;
        }
      }
    }
    return null;
  }

  /** The attributes that it adds to an instance's values. */
  public List<Attribute> storedAttributes() {
    List<Attribute> stored = new ArrayList<>();
    for (Attribute attribute : attributes) {
      if (attribute.kind() == Attribute.Kind.EXPLICIT && attribute.redeclared() == null) {
        stored.add(attribute);
      }
    }
    return stored;
  }
}
