package org.armature.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armature.io.internal.ZipContent;
import org.armature.schema.Names;

/** STEP XML and ifcXML, which are recognised only to say that they are not read. */
public final class XmlForms {
  public static final String NOT_READ = "STEP XML and ifcXML are not read";
  public static final String ADVICE = "export the data as Part 21 (.stp or .ifc)";

  private XmlForms() {}

  /** By the ending, also below that of a packed file. */
  public static boolean isNamed(String name) {
    return Packing.unpackedName(name).matches("(?is).*\\.(stpxz?|ifcxml(zip)?|p28)");
  }

  /** In an archive that should hold product data, any XML is taken for that. */
  public static boolean isInArchive(String name) {
    return isNamed(name) || Names.lower(name).endsWith(".xml");
  }

  /** Whether a file is named so, or is named as packed data and holds nothing else. */
  public static boolean isFile(Path file) {
    String name = String.valueOf(file.getFileName());
    if (isNamed(name) || Packing.unpackedName(name).equals(name) || !Files.isRegularFile(file)) {
      return isNamed(name);
    }
    try (ZipContent zip = ZipContent.of(file)) {
      return zip.holdsOnlyXml();
    } catch (IOException | IllegalArgumentException reportedWhenItIsRead) {
      return false;
    }
  }
}
