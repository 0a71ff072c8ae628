package org.armature.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.armature.diagram.internal.Drawing.Box;
import org.armature.diagram.internal.Drawing.Caption;
import org.armature.diagram.internal.Drawing.Line;
import org.armature.io.PlainText;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphPackage;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.emf.ecore.EPackage;

/**
 * Where the Eclipse Layout Kernel puts each box and line. Sizes rest on a fixed-width font, so that
 * no font need be installed to measure text.
 *
 * @param nodes one for each box, in their order
 * @param edges one for each line, in their order
 */
record DiagramLayout(ElkNode graph, List<ElkNode> nodes, List<ElkEdge> edges) {
  static final double CELL_WIDTH = 7.25;
  static final double LINE_HEIGHT = 15;

  private static final double PADDING = 12;
  private static final double LINE_SPACING = 10;
  private static final int MOST_LINES_LAID_OUT_WITH_CARE = 150;

  static {
    // EMF's registries are plain maps, which other threads may be filling.
    synchronized (EPackage.Registry.INSTANCE) {
      ElkGraphPackage.eINSTANCE.eClass();
      // In OSGi the kernel's own service loader cannot see the algorithm's bundle.
      LayoutMetaDataService service = LayoutMetaDataService.getInstance();
      if (service.getAlgorithmData(LayeredOptions.ALGORITHM_ID) == null) {
        service.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
      }
    }
  }

  static DiagramLayout of(List<Box> boxes, List<Line> lines) {
    ElkNode graph = emptyGraph(lines.size() <= MOST_LINES_LAID_OUT_WITH_CARE);
    int[] entering = new int[boxes.size()];
    int[] leaving = new int[boxes.size()];
    for (Line line : lines) {
      entering[line.to().index()]++;
      leaving[line.from().index()]++;
    }
    List<ElkNode> nodes = new ArrayList<>();
    for (Box box : boxes) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      double forLines = LINE_SPACING * (Math.max(entering[box.index()], leaving[box.index()]) + 1);
      double padding = box.shape() == Drawing.Shape.BRANCH ? 4 : PADDING;
      node.setDimensions(
          width(box.caption()) + 2 * padding,
          Math.max(height(box.caption()) + LINE_SPACING, forLines));
      nodes.add(node);
    }
    List<ElkEdge> edges = new ArrayList<>();
    for (Line line : lines) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(
              nodes.get(line.from().index()), nodes.get(line.to().index()));
      if (line.stroke() == Drawing.Stroke.THICK) {
        edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, 10);
      }
      if (!line.caption().lines().isEmpty()) {
        ElkGraphUtil.createLabel(line.caption().lines().get(0), edge)
            .setDimensions(width(line.caption()), height(line.caption()));
      }
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return new DiagramLayout(graph, nodes, edges);
  }

  private static ElkNode emptyGraph(boolean withCare) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.THOROUGHNESS, withCare ? 10 : 2);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, LINE_SPACING);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 20.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
    graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
    graph.setProperty(
        LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
        CenterEdgeLabelPlacementStrategy.TAIL_LAYER);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    graph.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY,
        withCare ? OrderingStrategy.PREFER_EDGES : OrderingStrategy.NONE);
    return graph;
  }

  private static double width(Caption caption) {
    return Math.ceil(
        CELL_WIDTH * caption.lines().stream().mapToInt(PlainText::width).max().orElse(0));
  }

  private static double height(Caption caption) {
    return LINE_HEIGHT * caption.lines().size();
  }
}
