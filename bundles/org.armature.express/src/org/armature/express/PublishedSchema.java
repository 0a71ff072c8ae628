package org.armature.express;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.armature.express.internal.store.Edition;
import org.armature.express.internal.store.SchemaName;
import org.armature.schema.Names;
import org.armature.validation.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A schema that can be fetched, and where its publisher offers it.
 *
 * @param name what the user calls it
 * @param fileSchema how a file of this schema and edition names it
 * @param address of the EXPRESS file, of a zip that holds it, or of a page that links to it
 * @param sha256 of the EXPRESS file; an empty string if it is not known
 */
public record PublishedSchema(String name, String fileSchema, URI address, String sha256) {
  private static final String ISO = "https://standards.iso.org/iso/";
  private static final String MBX = "https://www.mbx-if.org/home/";
  private static final String IFC = "https://standards.buildingsmart.org/IFC/RELEASE/";
  private static final String AP242 =
      "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 ";

  /** Of one schema's editions, the newest comes first. */
  public static final List<PublishedSchema> ALL =
      List.of(
          at(
              "ap242",
              AP242 + "7 1 4 }",
              ISO + "ts/10303/-442/ed-7/tech/express/mim_lf.exp",
              "e7e93cf97880fd87d634e4b9ee58400da0a1be6c06a1de76ec13807ecdc15ccb"),
          at("ap242e3", AP242 + "4 1 4 }", ISO + "10303/smrl/v9/tech/smrlv9.zip", ""),
          at("ap242e2", AP242 + "3 1 4 }", ISO + "10303/smrl/v8/tech/smrlv8.zip", ""),
          at("ap242e1", AP242 + "1 1 4 }", MBX + "mbx/resources/express-schemas/", ""),
          at(
              "ap214",
              "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }",
              MBX + "wp-content/uploads/2024/07/AP214E3_2010.zip",
              "71ab140fe7f774321beee6a31e6fee2afc3973fd60350ae2018c74c211fb4295"),
          at(
              "ap203e2",
              "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF",
              ISO + "10303/smrl/v12/tech/smrlv12.zip",
              "255eaffd5984373f5fe2f41369088b6fd07f970eb5915ce9920f0a5f339ddd44"),
          at("ifc2x3", "IFC2X3", IFC + "IFC2x3/TC1/EXPRESS/IFC2X3_TC1.exp", ""),
          at("ifc4", "IFC4", IFC + "IFC4/ADD2_TC1/EXPRESS/IFC4.exp", ""),
          at("ifc4x3", "IFC4X3_ADD2", IFC + "IFC4_3/HTML/IFC4X3_ADD2.exp", ""));

  private static PublishedSchema at(String name, String fileSchema, String address, String sum) {
    return new PublishedSchema(name, fileSchema, URI.create(address), sum);
  }

  /**
   * Takes any name by which a file could ask for it, such as {@code ap242e4} or {@code AP214IS}.
   *
   * @throws InputException if there is none, or not in the edition that the name states
   */
  public static PublishedSchema named(String name) throws InputException {
    Edition stated = Edition.ofFile(name);
    for (PublishedSchema each : ALL) {
      if (each.name.equalsIgnoreCase(name)
          || each.serves(name) && !Edition.differ(stated, each.edition())) {
        return each;
      }
    }
    throw new InputException(
        "no address is known for '"
            + name
            + "'; there are "
            + ALL.stream().map(PublishedSchema::name).collect(Collectors.joining(", "))
            + "\nFor another schema, get its EXPRESS file and run 'armature schema add FILE'.");
  }

  /** What to download for a name in FILE_SCHEMA: its own edition, or else the newest. */
  static @Nullable PublishedSchema forFile(String fileSchema) {
    List<PublishedSchema> family =
        ALL.stream().filter(each -> each.isDownload() && each.serves(fileSchema)).toList();
    Edition stated = Edition.ofFile(fileSchema);
    return family.stream()
        .filter(each -> !Edition.differ(stated, each.edition()))
        .findFirst()
        .orElse(family.isEmpty() ? null : family.get(0));
  }

  private boolean serves(String wanted) {
    return SchemaName.of(wanted).identified().family().equals(SchemaName.of(fileSchema).family());
  }

  private @Nullable Edition edition() {
    return Edition.ofFile(fileSchema);
  }

  /** Such as {@code AP242 edition 4}. */
  public String title() {
    Edition edition = edition();
    return edition == null ? name : edition.toString();
  }

  /** Whether the address is that of a file, and not of a page. */
  public boolean isDownload() {
    return !address.getPath().endsWith("/");
  }

  public boolean isZip() {
    return Names.lower(address.getPath()).endsWith(".zip");
  }

  /** The command that gets it, in quotes. */
  String command() {
    return "'armature schema fetch " + name + "'";
  }
}
