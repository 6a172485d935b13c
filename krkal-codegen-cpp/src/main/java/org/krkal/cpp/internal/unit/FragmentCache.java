package org.krkal.cpp.internal.unit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.filesystem.SourceFile;

/**
 * The fragments and units of one build. It takes from the build before what would come out the
 * same, and holds on to nothing else of it. Several threads can fill it.
 */
public final class FragmentCache {
  private final Kept earlier;
  private final Map<SourceFile, Written> files = new ConcurrentHashMap<>();
  private final Map<String, Joined> units = new ConcurrentHashMap<>();
  private final Interner<String> declarations = Interners.newStrongInterner();
  private @Nullable ProgramPlan latestPlan;

  private record Written(CppFragment fragment, Readings readings) {}

  private record Joined(List<CppFragment> fragments, String text) {}

  /** What one build leaves for the next. */
  public static final class Kept {
    /** What a first build starts from. */
    public static final Kept NOTHING = new Kept(null, Map.of(), Map.of());

    private final @Nullable ProgramPlan plan;
    private final ImmutableMap<SourceFile, Written> files;
    private final ImmutableMap<String, Joined> units;

    private Kept(
        @Nullable ProgramPlan plan, Map<SourceFile, Written> files, Map<String, Joined> units) {
      this.plan = plan;
      this.files = ImmutableMap.copyOf(files);
      this.units = ImmutableMap.copyOf(units);
    }
  }

  /** A cache for the build that follows the one which left {@code earlier}. */
  public FragmentCache(Kept earlier) {
    this.earlier = earlier;
  }

  /** The plan of this build, which starts from that of the build before. */
  public ProgramPlan plan(Program program, BuildKind kind) {
    ProgramPlan plan = new ProgramPlan(program, kind, earlier.plan);
    latestPlan = plan;
    return plan;
  }

  /** The fragment that {@code fill} writes. */
  public CppFragment write(ProgramPlan plan, Consumer<FragmentBuilder> fill) {
    return record(new FragmentBuilder(plan), fill).fragment();
  }

  /** The same for the optimised file of a default build. */
  public CppFragment writeBusy(ProgramPlan plan, Consumer<FragmentBuilder> fill) {
    return record(new FragmentBuilder(plan, true), fill).fragment();
  }

  /**
   * The same for the code of a file, unless it is kept. Apart from {@code file}, {@code fill} must
   * learn everything through the builder.
   */
  public CppFragment writeUnlessKept(
      SourceFile file, ProgramPlan plan, Consumer<FragmentBuilder> fill) {
    Written kept = earlier.files.get(file);
    Written written =
        kept != null && kept.readings().holdIn(plan, plan.declaresAsBefore())
            ? kept
            : record(new FragmentBuilder(plan), fill);
    files.put(file, written);
    return written.fragment();
  }

  private Written record(FragmentBuilder builder, Consumer<FragmentBuilder> fill) {
    fill.accept(builder);
    return new Written(builder.finish(declarations), builder.readings());
  }

  /** The text of the unit that holds {@code fragments}. */
  String join(String unit, List<CppFragment> fragments) {
    Joined kept = earlier.units.get(unit);
    String text =
        kept != null && kept.fragments().equals(fragments)
            ? kept.text()
            : TranslationUnit.of(fragments);
    units.put(unit, new Joined(fragments, text));
    return text;
  }

  /** What this build has written. */
  public Kept keep() {
    return new Kept(latestPlan, files, units);
  }
}
