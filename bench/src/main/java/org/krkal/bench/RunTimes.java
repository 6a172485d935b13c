package org.krkal.bench;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The five workloads in Krkal C, as unchecked C++ and as Lua. */
record RunTimes(ImmutableList<Workload> workloads) {
  private static final ImmutableMap<String, String> CHECKSUMS =
      ImmutableMap.of(
          "safe_calls", "1013903",
          "turn_messages", "74844",
          "timed_messages", "1026546",
          "allocation", "24704071",
          "grid", "59965");

  /** The median seconds of each version. */
  record Workload(String name, double krkal, double cpp, double lua) {}

  static RunTimes measure(Lab lab) throws IOException {
    ImmutableList.Builder<Workload> workloads = ImmutableList.builder();
    for (Map.Entry<String, String> entry : CHECKSUMS.entrySet()) {
      String name = entry.getKey();
      String checksum = entry.getValue();
      List<Lab.Series> times =
          lab.compare(
              lab.checked(checksum, lab.release(Lab.WORKLOADS.resolve(name + ".kcp")), "--fast"),
              lab.checked(checksum, lab.baseline(), name),
              lab.checked(checksum, "luajit", Lab.WORKLOADS.resolve("baseline.lua"), name));
      workloads.add(
          new Workload(
              name, times.get(0).seconds(), times.get(1).seconds(), times.get(2).seconds()));
    }
    return new RunTimes(workloads.build());
  }

  Table table() {
    Table table =
        new Table("Workload", "Krkal C", "C++", "Times C++", "LuaJIT times Krkal C", "Target");
    double logSum = 0;
    for (Workload workload : workloads) {
      double ratio = workload.krkal() / workload.cpp();
      double lead = workload.lua() / workload.krkal();
      logSum += Math.log(ratio);
      table.add(
          "`" + workload.name() + "`",
          Table.format("%.2f s", workload.krkal()),
          Table.format("%.2f s", workload.cpp()),
          Table.format("%.2f", ratio),
          Table.format("%.1f", lead),
          Table.target("at most 2; at least 3", ratio <= 2 && lead >= 3));
    }
    double mean = Math.exp(logSum / workloads.size());
    table.add(
        "geometric mean",
        "",
        "",
        Table.format("%.2f", mean),
        "",
        Table.target("at most 1.3", mean <= 1.3));
    return table;
  }
}
