package org.armature.mapping.internal.modules.dates;

import java.util.Objects;
import org.armature.mapping.internal.ArmEntities;
import org.armature.mapping.internal.modules.values.ValueWithUnitWriter;
import org.armature.mapping.internal.write.MimDraft;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/** Writes dates, times, and the events that they mark. */
public final class DateWriter {
  private DateWriter() {}

  public static void addRules(MimDraft mim) {
    mim.mapAll(
        "Calendar_date",
        (draft, arm) ->
            draft.copy(arm, DateReader.DAY, "year_component", "month_component", "day_component"));
    mim.mapAll(
        "Date_time",
        (draft, arm) -> draft.copy(arm, DateReader.MOMENT, "date_component", "time_component"));
    mim.mapAll(
        "Time_offset",
        (draft, arm) -> draft.copy(arm, DateReader.ZONE, "hour_offset", "minute_offset", "sense"));
    mim.mapAll("Local_time", DateWriter::time);
    mim.mapAll("Date_or_date_time_assignment", DateWriter::assignment);
  }

  private static void time(MimDraft mim, Instance arm) {
    mim.copy(arm, DateReader.TIME, "hour_component", "minute_component", "zone")
        .set("second_component", ValueWithUnitWriter.real(arm.get("second_component")));
  }

  private static void assignment(MimDraft mim, Instance arm) {
    Instance date = (Instance) Objects.requireNonNull(arm.get("assigned_date"));
    mim.define(
        arm,
        entityFor(date),
        mim.image(date),
        role(mim, date, arm.get("role")),
        mim.value(arm, "items"));
  }

  /** Gives a MIM instance an ARM date. */
  public static void assign(MimDraft mim, Instance date, String role, Instance item) {
    mim.add(entityFor(date), mim.image(date), role(mim, date, role), new Object[] {item});
  }

  private static String entityFor(Instance date) {
    return ArmEntities.is(date, "Date_time")
        ? "applied_date_and_time_assignment"
        : "applied_date_assignment";
  }

  private static Instance role(MimDraft mim, Instance date, @Nullable Object name) {
    return mim.share(ArmEntities.is(date, "Date_time") ? "date_time_role" : "date_role", name);
  }
}
