package org.armature.check;

import static org.armature.step.FileLocation.identity;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.armature.check.internal.Cycles;
import org.armature.check.internal.external.ExternalCheck;
import org.armature.check.internal.external.FileLinks;
import org.armature.check.internal.external.LinkFindings;
import org.armature.step.FileLocation;
import org.armature.step.FileReference;
import org.armature.validation.Finding;
import org.armature.validation.UncheckedRule;
import org.armature.validation.rules.DefaultCheckReport;
import org.armature.validation.rules.DefaultFileReport;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** Follows references from file to file, so that an assembly is checked as one. */
public final class ExternalAssembly {
  /** Checks the files that references lead to. */
  public interface Checker {
    /**
     * @param unreadable takes each file that could not be checked, with the cause
     */
    List<CheckedFile> check(List<Path> files, BiConsumer<Path, String> unreadable)
        throws IOException;
  }

  /** A file of the assembly, and the folder that its references must stay in. */
  private static final class Member {
    final CheckedFile file;
    final Map<FileLinks.Link, FileLocation> targets = new LinkedHashMap<>();
    final Map<Finding, FileLinks.Link> findings = new LinkedHashMap<>();
    Path top;

    Member(CheckedFile file, Path top) {
      this.file = file;
      this.top = top;
    }
  }

  private final Map<Path, Member> members = new LinkedHashMap<>();
  private final Map<Path, String> unreadable = new HashMap<>();
  private final Consumer<Path> sought;

  private ExternalAssembly(Consumer<Path> sought) {
    this.sought = sought;
  }

  /**
   * The reports on the given files that still have one, and then on those that they lead to, each
   * once.
   *
   * @param ignored tells by a rule's id whether the user has switched it off
   * @param sought hears of each path at which a file is looked for, before that is read
   */
  public static List<DefaultCheckReport> follow(
      List<CheckedFile> given, Checker checker, Predicate<String> ignored, Consumer<Path> sought)
      throws IOException {
    ExternalAssembly assembly = new ExternalAssembly(sought);
    Set<Member> all = new LinkedHashSet<>();
    for (CheckedFile file : given) {
      Member member = new Member(file, identity(file.path().toAbsolutePath().resolveSibling("")));
      assembly.members.putIfAbsent(identity(file.path()), member);
      all.add(member);
    }
    for (List<Member> open = List.copyOf(all); !open.isEmpty(); ) {
      open = assembly.locate(open, checker);
    }

    all.addAll(assembly.members.values());
    all.forEach(member -> member.targets.forEach((link, to) -> assembly.judge(member, link, to)));
    assembly.findLoops();
    return all.stream().map(member -> report(member, ignored)).filter(Objects::nonNull).toList();
  }

  /** Gives the files that are new, or are now reached from a wider folder. */
  private List<Member> locate(List<Member> open, Checker checker) throws IOException {
    Map<Path, Path> wanted = new LinkedHashMap<>();
    Map<Path, Path> tops = new LinkedHashMap<>();
    for (Member member : open) {
      for (FileLinks.Link link : member.file.links().links()) {
        FileLocation location =
            FileLocation.find(member.file.path(), link.name(), member.top, sought);
        member.targets.put(link, location);
        Path file = location.file();
        if (file != null && FileReference.isStep(link.name())) {
          wanted.putIfAbsent(identity(file), file);
          tops.merge(
              identity(file), member.top, (one, other) -> one.startsWith(other) ? other : one);
        }
      }
    }
    wanted.keySet().removeIf(file -> members.containsKey(file) || unreadable.containsKey(file));
    List<Member> next = new ArrayList<>();
    for (CheckedFile file :
        checker.check(
            List.copyOf(wanted.values()), (path, cause) -> unreadable.put(identity(path), cause))) {
      Member member = new Member(file, Objects.requireNonNull(tops.get(identity(file.path()))));
      members.put(identity(file.path()), member);
      next.add(member);
    }
    tops.forEach(
        (file, top) -> {
          Member member = members.get(file);
          if (member != null && member.top.startsWith(top) && !member.top.equals(top)) {
            member.top = top;
            next.add(member);
          }
        });
    return next;
  }

  private @Nullable Member target(FileLinks.Link link, FileLocation location) {
    Path file = location.file();
    return file == null || !FileReference.isStep(link.name()) ? null : members.get(identity(file));
  }

  private void judge(Member member, FileLinks.Link link, FileLocation location) {
    Path file = location.file();
    LinkFindings findings = new LinkFindings(link, finding -> member.findings.put(finding, link));
    findings.checkLocation(location, file == null ? null : unreadable.get(identity(file)));
    Member target = target(link, location);
    if (target != null && target != member) {
      findings.checkParts(target.file.links());
    }
  }

  private void findLoops() {
    record Arc(Member from, FileLinks.Link link, Member to) {}
    Function<Member, List<Arc>> arcs =
        from -> {
          List<Arc> found = new ArrayList<>();
          from.targets.forEach(
              (link, location) -> {
                Member to = target(link, location);
                // A part may name the file that it is in.
                if (to != null && (to != from || link.isNeeded())) {
                  found.add(new Arc(from, link, to));
                }
              });
          return found;
        };
    for (List<Arc> cycle : Cycles.find(members.values(), arcs, Arc::to)) {
      Arc last = cycle.get(cycle.size() - 1);
      // The loop is the cause, and that it leads to another part only follows from it.
      cycle.forEach(arc -> arc.from().findings.values().removeIf(arc.link()::equals));
      new LinkFindings(last.link(), finding -> last.from().findings.put(finding, last.link()))
          .reportLoop(cycle.stream().map(arc -> arc.from().file.path().getFileName()).toList());
    }
  }

  private static @Nullable DefaultCheckReport report(Member member, Predicate<String> ignored) {
    DefaultCheckReport report = member.file.report();
    if (report == null) {
      return null;
    }
    List<Finding> findings = new ArrayList<>(report.findings());
    Set<UncheckedRule> unchecked = new LinkedHashSet<>(report.uncheckedRules());
    Map<String, String> meanings = new TreeMap<>(report.ruleMeanings());
    member.findings.forEach(
        (finding, link) -> {
          if (ignored.test(finding.rule())) {
            unchecked.add(new UncheckedRule(finding.rule(), Findings.IGNORED));
            return;
          }
          findings.add(finding);
          link.stubs().forEach(stub -> report.parts().putIfAbsent(finding, stub.label()));
          new ExternalCheck()
              .rules().stream()
                  .filter(rule -> rule.id().equals(finding.rule()))
                  .forEach(rule -> meanings.put(rule.id(), rule.meaning()));
        });
    return member.findings.isEmpty()
        ? report
        : report.withBase(
            DefaultFileReport.revised(
                report, findings.stream().sorted().toList(), List.copyOf(unchecked), meanings));
  }
}
