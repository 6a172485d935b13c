package org.krkal.bench;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The workloads in Krkal C, against the same in tuned C++ and, for some, plain C++ and Lua. */
record RunTimes(ImmutableList<Result> results) {
  private static final double MOST_TIMES_RELEASE = 3;
  private static final double LEAST_LEAD_OVER_LUA = 3;

  private static final ImmutableList<Workload> WORKLOADS =
      ImmutableList.of(
          new Workload("safe_calls", Group.LANGUAGE, "1013903"),
          new Workload("turn_messages", Group.LANGUAGE, "74844"),
          new Workload("timed_messages", Group.LANGUAGE, "1026546"),
          new Workload("allocation", Group.LANGUAGE, "24704071"),
          new Workload("grid", Group.LANGUAGE, "59965"),
          new Workload("orbits", Group.ORDINARY, "3102897"),
          new Workload("words", Group.ORDINARY, "498147"),
          new Workload("maze", Group.ORDINARY, "211148"),
          new Workload("spawning", Group.ORDINARY, "1032756"));

  /** Those that {@code tuned.cpp} has a faster form of than {@code baseline.cpp}. */
  private static final ImmutableSet<String> RETUNED =
      ImmutableSet.of("safe_calls", "turn_messages", "allocation");

  /** Workloads that share their targets, which are multiples of the time of tuned C++. */
  enum Group {
    /** Each strains one feature. They are in {@code baseline.cpp} and {@code baseline.lua} too. */
    LANGUAGE("the five", 2, 1.3),

    /** Each has a program of its own in the folder {@code tuned}. */
    ORDINARY("the four", 4, 1.6);

    private final String title;
    private final double mostForEach;
    private final double mostForMean;

    Group(String title, double mostForEach, double mostForMean) {
      this.title = title;
      this.mostForEach = mostForEach;
      this.mostForMean = mostForMean;
    }
  }

  record Workload(String name, Group group, String checksum) {}

  /** The median seconds of each version; {@code tuned} is the fastest C++. */
  record Result(
      Workload workload,
      double release,
      double defaultBuild,
      double tuned,
      OptionalDouble plain,
      OptionalDouble lua) {
    double timesTuned() {
      return release / tuned;
    }

    double timesRelease() {
      return defaultBuild / release;
    }
  }

  static RunTimes measure(Lab lab) throws IOException {
    ImmutableList.Builder<Result> results = ImmutableList.builder();
    for (Workload workload : WORKLOADS) {
      results.add(measure(lab, workload));
    }
    return new RunTimes(results.build());
  }

  private static Result measure(Lab lab, Workload workload) throws IOException {
    String name = workload.name();
    String checksum = workload.checksum();
    Path project = Lab.WORKLOADS.resolve(name + ".kcp");
    boolean hasBaseline = workload.group() == Group.LANGUAGE;
    List<Lab.Trial> trials = new ArrayList<>();
    trials.add(lab.checked(checksum, lab.release(project), "--fast"));
    trials.add(lab.checked(checksum, lab.defaultBuild(project), "--fast"));
    trials.add(
        lab.checked(checksum, hasBaseline ? lab.baseline() : lab.cpp("tuned/" + name), name));
    if (RETUNED.contains(name)) {
      trials.add(lab.checked(checksum, lab.cpp("tuned"), name));
    }
    List<Double> seconds =
        lab.compare(trials.toArray(Lab.Trial[]::new)).stream().map(Lab.Series::seconds).toList();
    List<Double> cpp = seconds.subList(2, seconds.size());
    return new Result(
        workload,
        seconds.get(0),
        seconds.get(1),
        Collections.min(cpp),
        hasBaseline ? OptionalDouble.of(cpp.get(0)) : OptionalDouble.empty(),
        hasBaseline ? OptionalDouble.of(luaSeconds(lab, workload)) : OptionalDouble.empty());
  }

  /** Lua runs once, since it takes longer than all the rest together. */
  private static double luaSeconds(Lab lab, Workload workload) throws IOException {
    Path script = Lab.WORKLOADS.resolve("baseline.lua");
    return lab.checked(workload.checksum(), "luajit", script, workload.name()).run().seconds();
  }

  Table table() {
    Table table =
        new Table(
            "Workload",
            "`--release`",
            "Tuned C++",
            "Times tuned C++",
            "Target",
            "Times plain C++",
            "LuaJIT, times `--release`",
            "Default build, times `--release`");
    for (Group group : Group.values()) {
      List<Result> members =
          results.stream().filter(result -> result.workload().group() == group).toList();
      members.forEach(result -> addRow(table, result));
      addMeans(table, group, members);
    }
    return table;
  }

  private static void addRow(Table table, Result result) {
    table.add(
        "`" + result.workload().name() + "`",
        Table.format("%.2f s", result.release()),
        Table.format("%.2f s", result.tuned()),
        Table.format("%.2f", result.timesTuned()),
        atMost(result.workload().group().mostForEach, result.timesTuned()),
        result.plain().isPresent()
            ? Table.format("%.2f", result.release() / result.plain().getAsDouble())
            : "",
        result.lua().isPresent() ? leadOverLua(result.lua().getAsDouble() / result.release()) : "",
        Table.format("%.1f", result.timesRelease()));
  }

  private static String leadOverLua(double lead) {
    return Table.target(Table.format("%.1f", lead), lead >= LEAST_LEAD_OVER_LUA);
  }

  private static void addMeans(Table table, Group group, List<Result> members) {
    double timesTuned = geometricMean(members, Result::timesTuned);
    double timesRelease = geometricMean(members, Result::timesRelease);
    table.add(
        "geometric mean of " + group.title,
        "",
        "",
        Table.format("**%.2f**", timesTuned),
        atMost(group.mostForMean, timesTuned),
        "",
        "",
        Table.target(Table.format("%.1f", timesRelease), timesRelease < MOST_TIMES_RELEASE));
  }

  private static String atMost(double limit, double figure) {
    return Table.target(Table.format("at most %.1f", limit), figure <= limit);
  }

  private static double geometricMean(List<Result> results, ToDoubleFunction<Result> figure) {
    return Math.exp(results.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }
}
