package org.krkal.cpp.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.Map;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.filesystem.SourceFile;

/**
 * C++ identifiers for names and routines. Each is a letter for its role and then the source's own
 * words, so it stays the same from build to build. Namesakes get a number after the letter.
 */
public final class Identifiers {
  private static final CharMatcher SIGNS =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .negate()
          .precomputed();

  private final Map<KsidName, String> names;
  private final Map<Integer, String> routines;
  private final Map<SourceFile, String> files = new HashMap<>();

  /** Gives an identifier to everything in {@code program}. */
  public Identifiers(Program program) {
    this(
        program,
        Maps.newHashMapWithExpectedSize(program.types().symbols().size()),
        Maps.newHashMapWithExpectedSize(program.routines().size()));
    Multiset<String> usedByNames = HashMultiset.create(program.types().symbols().size());
    program
        .types()
        .symbols()
        .keySet()
        .forEach(name -> names.put(name, unique(name.shortText(), usedByNames)));
    Multiset<String> usedByRoutines = HashMultiset.create(program.routines().size());
    program
        .routines()
        .forEach(
            routine ->
                routines.put(
                    routine.origin().order(), unique(routine.accept(new Words()), usedByRoutines)));
  }

  private Identifiers(Program program, Map<KsidName, String> names, Map<Integer, String> routines) {
    this.names = names;
    this.routines = routines;
    // These also name files, which some systems compare without regard to letter case.
    Multiset<String> usedByFiles = HashMultiset.create();
    program
        .types()
        .units()
        .forEach(
            unit -> files.put(unit.file(), unique(Ascii.toLowerCase(unit.title()), usedByFiles)));
  }

  /** The same identifiers, for a program that {@link Program#declaresTheSameAs} this one's. */
  Identifiers in(Program edited) {
    return new Identifiers(edited, names, routines);
  }

  /** The words of the source that say which routine is meant. */
  private static final class Words implements Routine.Visitor<String> {
    @Override
    public String visitBody(Routine.Body body) {
      return of(body.method());
    }

    @Override
    public String visitExtern(Routine.Extern extern) {
      return of(extern.method());
    }

    @Override
    public String visitInitializer(Routine.Initializer initializer) {
      return of(initializer.variable());
    }

    @Override
    public String visitDataBlock(Routine.DataBlock data) {
      return data.origin().owner().shortText() + "." + data.source().name().shortText();
    }

    private static String of(Member member) {
      return member.name().prefix().equals(member.owner())
          ? member.name().shortText()
          : member.owner().shortText() + "." + member.name().shortText();
    }
  }

  private static String unique(String text, Multiset<String> used) {
    String words = SIGNS.trimAndCollapseFrom(text, '_');
    int earlier = used.add(words, 1);
    return (earlier == 0 ? "" : String.valueOf(earlier + 1)) + "_" + words;
  }

  /** The identifier of something that belongs to a name. */
  public String of(String prefix, KsidName name) {
    return prefix.concat(requireNonNull(names.get(name)));
  }

  /** The identifier of something that belongs to a routine. */
  public String of(String prefix, Origin routine) {
    return prefix.concat(requireNonNull(routines.get(routine.order())));
  }

  /** The identifier of something that belongs to a file. */
  public String of(String prefix, SourceFile file) {
    return prefix + requireNonNull(files.get(file));
  }

  /** The identifier of a local or parameter, which must not be a keyword or macro of C++. */
  public static String ofLocal(String identifier) {
    return "l_" + identifier;
  }
}
