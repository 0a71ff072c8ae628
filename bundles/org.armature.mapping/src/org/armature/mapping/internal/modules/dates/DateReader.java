package org.armature.mapping.internal.modules.dates;

import static org.armature.schema.data.Values.Marker.UNREADABLE;

import java.util.List;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.read.MimInstance;
import org.armature.mapping.internal.read.Subjects;
import org.armature.schema.data.Instance;

/** Reads dates, times, and the events that they mark. */
public final class DateReader {
  static final String DAY = "calendar_date";
  static final String MOMENT = "date_and_time";
  static final String TIME = "local_time";
  static final String ZONE = "coordinated_universal_time_offset";
  private static final List<String> ASSIGNMENTS =
      List.of(
          "applied_date_assignment",
          "applied_date_and_time_assignment",
          "cc_design_date_and_time_assignment");

  private DateReader() {}

  public static void addRules(ArmDraft arm) {
    arm.mapIfWanted(DAY, DateReader::day, ArmDraft.ANY);
    arm.mapIfWanted(MOMENT, DateReader::moment, ArmDraft.ANY);
    arm.mapIfWanted(TIME, DateReader::time, ArmDraft.ANY);
    arm.mapIfWanted(ZONE, DateReader::zone, ArmDraft.ANY);
    arm.postpone(() -> assignments(arm).forEach(DateReader::assign));
  }

  /** The assignments of dates in all their forms, each read as its own entity. */
  public static List<MimInstance> assignments(ArmDraft arm) {
    return ASSIGNMENTS.stream().flatMap(entity -> arm.instancesOf(entity).stream()).toList();
  }

  /** The image of a day or a moment; unreadable for a date that is not of the calendar. */
  public static Object date(MimInstance mim) {
    return mim.is(MOMENT) ? mim.as(MOMENT).image() : mim.as(DAY).imageIf(DAY);
  }

  /** The image of the date that an assignment gives. */
  public static Object assigned(MimInstance assignment) {
    return date(
        assignment.follow(
            assignment.is("date_assignment") ? "assigned_date" : "assigned_date_and_time", ""));
  }

  /** The role of an assignment. */
  public static MimInstance role(MimInstance assignment) {
    return assignment.follow(
        "role", assignment.is("date_assignment") ? "date_role" : "date_time_role");
  }

  private static void assign(MimInstance mim) {
    Object items = Subjects.items(mim, "date_or_date_time_item");
    if (items != UNREADABLE) {
      Instance arm = mim.make("Date_or_date_time_assignment");
      arm.set("assigned_date", assigned(mim))
          .set("role", role(mim).carriedBy(arm).text("name"))
          .set("items", items);
    }
  }

  private static Instance day(MimInstance mim) {
    Instance arm = mim.make("Calendar_date");
    for (String part : List.of("year_component", "month_component", "day_component")) {
      arm.set(part, mim.integer(part));
    }
    return arm;
  }

  private static Instance moment(MimInstance mim) {
    return mim.make("Date_time")
        .set("date_component", mim.follow("date_component", DAY).imageIf(DAY))
        .set("time_component", mim.map("time_component", TIME));
  }

  private static Instance time(MimInstance mim) {
    Object second = mim.get("second_component");
    return mim.make("Local_time")
        .set("hour_component", mim.integer("hour_component"))
        .set("minute_component", mim.optionalInteger("minute_component"))
        .set("second_component", second == null ? null : ValueWithUnitReader.real(second))
        .set("zone", mim.map("zone", ZONE));
  }

  private static Instance zone(MimInstance mim) {
    return mim.make("Time_offset")
        .set("hour_offset", mim.integer("hour_offset"))
        .set("minute_offset", mim.optionalInteger("minute_offset"))
        .set("sense", mim.item("sense", "offset_orientation"));
  }
}
