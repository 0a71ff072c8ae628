package org.armature.schema.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Turns EXPRESS names into the names that Java programmers expect of an Ecore model. */
public final class EcoreNames {
  /** What the name of an operation that tests a feature for being set starts with. */
  public static final String TEST = "has";

  private final Set<String> classifiers = new HashSet<>();
  private final Map<Attribute, String> features = new IdentityHashMap<>();

  /** Ecore allows a class no two features of one name, so the later one takes its entity's too. */
  EcoreNames(Schema schema) {
    List<Entity> shallowFirst = new ArrayList<>(schema.entities());
    shallowFirst.sort(Comparator.comparingInt(entity -> entity.lineage().size()));
    for (Entity entity : shallowFirst) {
      Set<String> taken = new HashSet<>();
      for (Entity declaring : entity.lineage()) {
        for (Attribute attribute : declaring.attributes()) {
          if (attribute.redeclared() == null && !taken.add(Names.lower(feature(attribute)))) {
            features.put(attribute, lowerCamel(declaring.name() + "_" + attribute.name()));
          }
        }
      }
    }
  }

  /** A name that no other classifier of the schema has, even on a file system that ignores case. */
  String newClassifier(String expressName) {
    String wanted = upperCamel(expressName);
    String name = wanted;
    for (int i = 2; !classifiers.add(Names.lower(name)); i++) {
      name = wanted + i;
    }
    return name;
  }

  String feature(Attribute attribute) {
    return features.computeIfAbsent(attribute, key -> lowerCamel(key.name()));
  }

  static String upperCamel(String name) {
    StringBuilder camel = new StringBuilder();
    for (String word : name.split("_")) {
      if (!word.isEmpty()) {
        camel.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
      }
    }
    return camel.toString();
  }

  /** The name of a feature's attribute: {@code of_product} for {@code ofProduct}, unless noted. */
  public static String attribute(EStructuralFeature feature) {
    String noted = ExpressDetail.ATTRIBUTE.of(feature);
    if (noted != null) {
      return noted;
    }
    StringBuilder name = new StringBuilder();
    for (char letter : feature.getName().toCharArray()) {
      if (Character.isUpperCase(letter)) {
        name.append('_');
      }
      name.append(Character.toLowerCase(letter));
    }
    return name.toString();
  }

  public static String lowerCamel(String name) {
    char[] camel = upperCamel(name).toCharArray();
    camel[0] = Character.toLowerCase(camel[0]);
    return new String(camel);
  }
}
