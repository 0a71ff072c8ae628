package org.armature.check.internal;

import java.util.List;
import org.armature.check.CheckRule;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Span;
import org.armature.validation.Finding;
import org.armature.validation.rules.DefaultCheckReport;

/** Says when a file is checked under another edition of its schema than it states. */
final class EditionCheck implements ExchangeCheck {
  private static final CheckRule OTHER_EDITION =
      CheckRule.warning(
          DefaultCheckReport.OTHER_EDITION,
          "The schema is of the edition or release that the file states. Under another one, what"
              + " may be only a difference between the two is a warning, and not an error.",
          "Get the file's own edition with 'armature schema fetch' or 'armature schema add'. If it"
              + " cannot be had, --ignore schema-edition hides this warning.");

  @Override
  public List<CheckRule> rules() {
    return List.of(OTHER_EDITION);
  }

  @Override
  public boolean appliesTo(Inspection file) {
    return true;
  }

  @Override
  public void check(Inspection file) {
    SchemaChoice.OtherEdition edition = file.context().population().choice().otherEdition();
    if (edition != null) {
      Span place = edition.place();
      file.context()
          .findings()
          .add(
              new Finding(
                  OTHER_EDITION.severity(),
                  OTHER_EDITION.id(),
                  null,
                  null,
                  place.line(),
                  place.column(),
                  place.length(),
                  edition.note(),
                  List.of()));
    }
  }
}
