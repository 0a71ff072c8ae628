package org.armature.products.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armature.products.StructureNode;
import org.armature.products.StructureNode.Mark;
import org.armature.schema.data.Instance;

/**
 * Unfolds a graph into trees of bounded depth with one node for each link: what is shared lists its
 * children once, and what is too deep goes on in a tree of its own.
 */
final class Forest {
  /** Deeper than any real assembly, and within the nesting that JSON parsers take. */
  private static final int DEEPEST = 30;

  private final ProductData data;
  private final Map<Instance, List<ProductLink>> graph;
  private final List<StructureNode> trees = new ArrayList<>();
  private final Map<Instance, Integer> listedInTree = new HashMap<>();
  private final Set<Instance> onPath = new HashSet<>();
  private final Deque<Visit> path = new ArrayDeque<>();

  private record Visit(StructureNode node, Iterator<ProductLink> links, int tree, int depth) {}

  private Forest(ProductData data, Map<Instance, List<ProductLink>> graph) {
    this.data = data;
    this.graph = graph;
  }

  static List<StructureNode> of(ProductData data, Map<Instance, List<ProductLink>> graph) {
    Forest forest = new Forest(data, graph);
    Map<Instance, Instance> aParentOf = new HashMap<>();
    graph.forEach(
        (parent, links) -> links.forEach(link -> aParentOf.putIfAbsent(link.target(), parent)));
    for (Instance top : graph.keySet()) {
      if (!aParentOf.containsKey(top)) {
        forest.grow(top);
      }
    }
    for (Instance rest : graph.keySet()) {
      if (!forest.listedInTree.containsKey(rest)) {
        // No top leads here, so going up must run into a cycle: the tree starts there.
        Set<Instance> climbed = new HashSet<>();
        Instance top = rest;
        while (climbed.add(top)) {
          top = aParentOf.getOrDefault(top, top);
        }
        forest.grow(top);
      }
    }
    return forest.trees;
  }

  private void grow(Instance top) {
    startTree(top, Mark.NONE);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.links().hasNext()) {
        follow(visit, visit.links().next());
      } else {
        onPath.remove(path.pop().node().instance());
      }
    }
  }

  private void follow(Visit from, ProductLink link) {
    Instance target = link.target();
    boolean hasChildren = target != null && graph.containsKey(target);
    Integer listed = listedInTree.get(target);
    Mark mark = Mark.NONE;
    if (onPath.contains(target)) {
      mark = Mark.CYCLE;
    } else if (listed != null) {
      mark = listed <= from.tree() ? Mark.ABOVE : Mark.BELOW;
    } else if (hasChildren && from.depth() + 1 == DEEPEST) {
      mark = Mark.BELOW;
    }
    StructureNode node = new StructureNode(data.target(link), link, mark);
    from.node().children().add(node);
    if (hasChildren && listed == null) {
      if (mark == Mark.BELOW) {
        startTree(node.instance(), Mark.CONTINUED);
      } else {
        enter(node, from.tree(), from.depth() + 1);
      }
    }
  }

  private void startTree(Instance top, Mark mark) {
    StructureNode node = new StructureNode(data.subject(top), null, mark);
    trees.add(node);
    enter(node, trees.size() - 1, 0);
  }

  private void enter(StructureNode node, int tree, int depth) {
    listedInTree.put(node.instance(), tree);
    onPath.add(node.instance());
    path.push(
        new Visit(node, graph.getOrDefault(node.instance(), List.of()).iterator(), tree, depth));
  }
}
