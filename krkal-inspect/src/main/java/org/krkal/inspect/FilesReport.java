package org.krkal.inspect;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.inspect.internal.Place;

/** The files of a project, in the order in which they are compiled. */
record FilesReport(List<Entry> files) implements Report {
  /** One file that is compiled. */
  record Entry(
      String path,
      String component,
      boolean library,
      List<Place> includedAt,
      List<Replaced> replaces) {}

  /** A file that is named at {@code includedAt}, but gives way to the include at {@code by}. */
  record Replaced(String name, Place includedAt, Place by) {}

  /** The report on {@code units}. */
  static FilesReport of(List<SourceUnit> units, List<Inclusion> inclusions) {
    ListMultimap<SourceUnit, Inclusion> byTarget = Multimaps.index(inclusions, Inclusion::target);
    return new FilesReport(units.stream().map(unit -> entry(unit, byTarget.get(unit))).toList());
  }

  private static Entry entry(SourceUnit unit, List<Inclusion> inclusions) {
    List<Place> includedAt = new ArrayList<>();
    List<Replaced> replaces = new ArrayList<>();
    for (Inclusion inclusion : inclusions) {
      Place place = Place.of(inclusion.span());
      inclusion
          .replacedBy()
          .ifPresentOrElse(
              by -> replaces.add(new Replaced(inclusion.writtenName(), place, Place.of(by))),
              () -> includedAt.add(place));
    }
    return new Entry(
        unit.file().toString(),
        unit.componentVersion().toString(),
        unit.isLibrary(),
        includedAt,
        replaces);
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Entry file : files) {
      text.append(file.path() + (file.library() ? "  (library)" : "") + "\n");
      file.includedAt().forEach(place -> text.append("  included at " + place + "\n"));
      for (Replaced old : file.replaces()) {
        text.append("  replaces " + old.name() + ", which is named at " + old.includedAt() + "\n");
        text.append("    because both are component " + file.component());
        text.append(", and the include at " + old.by() + " is further out\n");
      }
    }
    return text.toString();
  }
}
