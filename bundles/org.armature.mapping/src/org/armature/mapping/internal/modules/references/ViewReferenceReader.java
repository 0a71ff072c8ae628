package org.armature.mapping.internal.modules.references;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.armature.mapping.internal.modules.views.ViewReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.Backlink;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;

/** Reads references to views that are held elsewhere, and their sources. */
public final class ViewReferenceReader {
  static final String REFERENCE = "product_definition_reference";
  static final String LOCAL_VIEW = "Product_view_definition_reference_with_local_representation";
  static final String[] IDS = {
    "product_id",
    "product_definition_formation_id",
    "product_definition_id",
    "id_owning_organization_name"
  };

  private static final String GENERIC = "generic_" + REFERENCE;
  private static final String VIEW = "product_definition";
  private static final String OCCURRENCE = "product_definition_occurrence";
  private static final Pattern TYPED_SOURCE = Pattern.compile("(?s)\\[([^\\]]*)\\](?: (.*))?");

  public static void addRules(ArmDraft arm) {
    arm.specialise(VIEW, mim -> mim.is(GENERIC) ? ViewReader.view(mim, LOCAL_VIEW) : null);
    arm.mapIfUsed(REFERENCE, mim -> mim.make("Product_view_definition_reference", IDS));
    arm.visit(GENERIC, ViewReferenceReader::setSource);
  }

  /** The view, or reference to one, at an end of a relationship. An occurrence gives its view. */
  public static Object viewOrReference(MimInstance user, String attribute) {
    MimInstance mim = user.follow(attribute, VIEW);
    return viewOrReference(
        !mim.is(VIEW) && mim.is(OCCURRENCE) ? mim.as(OCCURRENCE).peekAt("definition", VIEW) : mim);
  }

  private static Object viewOrReference(MimInstance mim) {
    return (mim.is(REFERENCE) && !mim.is(VIEW) ? mim.as(REFERENCE) : mim.as(VIEW).checked())
        .image();
  }

  /** The item of a source is the first reference in the file that names it. */
  private static void setSource(MimInstance mim) {
    if (viewOrReference(mim) instanceof Instance reference) {
      MimInstance source = mim.follow("source", "external_source").checked();
      reference.set(
          "source", source.image("source", first -> source(first).set("item", reference)));
    }
  }

  private static Instance source(MimInstance mim) {
    Instance arm = mim.make("External_source_identification");
    Object id = mim.get("source_id") instanceof Values.Typed wrapped ? wrapped.value() : null;
    Object description = mim.sideValue(Backlink.DESCRIPTION, arm);
    Matcher typed = TYPED_SOURCE.matcher(description instanceof String text ? text : "");
    boolean hasType = typed.matches();
    return arm.set("source_id", id instanceof String ? id : Values.Marker.UNREADABLE)
        .set("source_type", hasType ? typed.group(1) : "")
        .set("description", hasType ? typed.group(2) : description);
  }
}
