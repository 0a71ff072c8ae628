package org.armature.core.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.armature.io.DataFormat;
import org.armature.io.InputFiles;
import org.armature.io.Packing;
import org.armature.io.XmlForms;
import org.armature.part21.Part21Format;
import org.armature.schema.Names;
import org.armature.schema.Phrases;
import org.armature.text.ArmFormat;
import org.armature.xmi.XmiFormat;
import org.jspecify.annotations.Nullable;

/** The formats of instance data, told by a file's ending. */
public enum FileFormat {
  ARM("arm"),
  PART21("stp", "step", "p21", "ifc"),
  XMI("xmi");

  public static final String ENDINGS = ".arm, .stp, .step, .p21, .ifc, .stpZ or .xmi";

  private static final int MOST_NAMED = 5;

  private final List<String> endings;

  FileFormat(String... endings) {
    this.endings = List.of(endings);
  }

  public List<String> endings() {
    return endings;
  }

  /** By the ending in any letter case, also below that of a packed file; null for any other. */
  public static @Nullable FileFormat of(Path file) {
    return ofName(String.valueOf(file.getFileName()));
  }

  /** The same for a text that need not be a valid path. */
  public static @Nullable FileFormat ofName(String fileName) {
    String name = Names.lower(Packing.unpackedName(fileName));
    for (FileFormat format : values()) {
      for (String ending : format.endings) {
        if (name.endsWith("." + ending)) {
          return format;
        }
      }
    }
    return null;
  }

  /** The paths with each folder replaced by the data files below it. */
  public static List<Path> dataFiles(List<Path> paths) throws IOException {
    return dataFiles(paths, note -> {});
  }

  /**
   * @param notes hears of the product data in those folders that is passed over, even if there is
   *     no other
   */
  public static List<Path> dataFiles(List<Path> paths, Consumer<String> notes) throws IOException {
    Set<String> passedOver = new TreeSet<>();
    try {
      return InputFiles.expand(
          paths,
          file -> {
            boolean data = of(file) != null;
            String name = String.valueOf(file.getFileName());
            if ((data || XmlForms.isNamed(name)) && XmlForms.isFile(file)) {
              passedOver.add(file.toString());
              return false;
            }
            return data;
          },
          ENDINGS);
    } finally {
      if (!passedOver.isEmpty()) {
        notes.accept(
            "passed over %s, as %s: %s"
                .formatted(
                    Phrases.count(passedOver.size(), "file"),
                    XmlForms.NOT_READ,
                    Phrases.some(passedOver, MOST_NAMED)));
      }
    }
  }

  /** Whether the bundled modules are likely to apply to a file of this name: to all but IFC. */
  static boolean mayUseModules(String name) {
    return ofName(name) != null && !Names.lower(Packing.unpackedName(name)).endsWith(".ifc");
  }

  /** A format's classes load only when a file needs them. */
  public DataFormat format() {
    if (this == PART21) {
      return new Part21Format();
    }
    return this == ARM ? new ArmFormat() : new XmiFormat();
  }
}
