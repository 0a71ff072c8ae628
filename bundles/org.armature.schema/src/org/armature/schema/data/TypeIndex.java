package org.armature.schema.data;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;

/** A population's instances by their types, so that a search need not look at each of them. */
public final class TypeIndex {
  private final Population population;
  private final List<Group> groups = new ArrayList<>();
  private final int[] groupNumbers;

  /** The instances of one type. */
  public static final class Group {
    private final int number;
    private final InstanceType type;
    private int[] indexes = {};
    private int size;

    private Group(int number, InstanceType type) {
      this.number = number;
      this.type = type;
    }

    /** Its place in {@link #groups}. */
    public int number() {
      return number;
    }

    public InstanceType type() {
      return type;
    }

    /** The places of its instances in the population, ascending, and not to be changed. */
    public int[] indexes() {
      return indexes;
    }
  }

  TypeIndex(Population population) {
    this.population = population;
    groupNumbers = new int[population.instances().size()];
    Map<InstanceType, Group> known = new IdentityHashMap<>();
    Group[] recent = new Group[256];
    for (int i = 0; i < groupNumbers.length; i++) {
      InstanceType type = population.instance(i).type();
      int place = type.hashCode() & recent.length - 1;
      Group group = recent[place];
      if (group == null || group.type != type) {
        group = known.computeIfAbsent(type, this::open);
        recent[place] = group;
      }
      groupNumbers[i] = group.number;
      group.size++;
    }
    Group[] byNumber = groups.toArray(new Group[0]);
    for (Group group : byNumber) {
      group.indexes = new int[group.size];
    }
    for (int i = groupNumbers.length - 1; i >= 0; i--) {
      Group group = byNumber[groupNumbers[i]];
      group.indexes[--group.size] = i;
    }
  }

  private Group open(InstanceType type) {
    Group group = new Group(groups.size(), type);
    groups.add(group);
    return group;
  }

  int size() {
    return groupNumbers.length;
  }

  /** In the order of their first instances. */
  public List<Group> groups() {
    return groups;
  }

  /** Those of an entity and its subtypes. */
  public List<Group> groupsOf(Entity entity) {
    List<Group> found = new ArrayList<>();
    for (Group group : groups) {
      if (group.type.is(entity)) {
        found.add(group);
      }
    }
    return found;
  }

  /** The number of the group of the instance at this place in the population. */
  public int groupAt(int index) {
    return groupNumbers[index];
  }

  public Instance first(Group group) {
    return population.instance(group.indexes[0]);
  }

  /** The places of the instances of some groups, ascending, and not to be changed. */
  public int[] indexes(List<Group> chosen) {
    if (chosen.size() == 1) {
      return chosen.get(0).indexes;
    }
    int count = 0;
    long[] marks = new long[chosen.isEmpty() ? 0 : (size() >>> 6) + 1];
    for (Group group : chosen) {
      count += group.indexes.length;
      for (int index : group.indexes) {
        marks[index >>> 6] |= 1L << index;
      }
    }
    int[] indexes = new int[count];
    for (int word = 0, filled = 0; filled < count; word++) {
      int index = word << 6;
      for (long rest = marks[word]; rest != 0; rest >>>= 1, index++) {
        if ((rest & 1) != 0) {
          indexes[filled++] = index;
        }
      }
    }
    return indexes;
  }
}
