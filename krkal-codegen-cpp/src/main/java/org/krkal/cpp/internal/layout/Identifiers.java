package org.krkal.cpp.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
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
  private static final CharMatcher LETTERS =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .precomputed();

  private final Map<KsidName, String> names = new HashMap<>();
  private final Map<Origin, String> routines = new HashMap<>();
  private final Map<SourceFile, String> files = new HashMap<>();

  /** Gives an identifier to everything in {@code program}. */
  public Identifiers(Program program) {
    Multiset<String> usedByNames = HashMultiset.create();
    program
        .types()
        .symbols()
        .keySet()
        .forEach(name -> names.put(name, unique(name.shortText(), usedByNames)));
    Multiset<String> usedByRoutines = HashMultiset.create();
    program
        .routines()
        .forEach(
            routine -> routines.put(routine.origin(), unique(wordsOf(routine), usedByRoutines)));
    // These also name files, which some systems compare without regard to letter case.
    Multiset<String> usedByFiles = HashMultiset.create();
    program
        .types()
        .units()
        .forEach(
            unit -> files.put(unit.file(), unique(Ascii.toLowerCase(unit.title()), usedByFiles)));
  }

  private static String wordsOf(Routine routine) {
    String owner = routine.origin().owner().shortText();
    if (routine instanceof Routine.DataBlock data) {
      return owner + "." + data.source().name().shortText();
    }
    Member member =
        routine instanceof Routine.MethodCode code
            ? code.method()
            : ((Routine.Initializer) routine).variable();
    return member.name().prefix().equals(member.owner())
        ? member.name().shortText()
        : owner + "." + member.name().shortText();
  }

  private static String unique(String text, Multiset<String> used) {
    String words = LETTERS.negate().trimAndCollapseFrom(text, '_');
    int earlier = used.add(words, 1);
    return (earlier == 0 ? "" : String.valueOf(earlier + 1)) + "_" + words;
  }

  /** The identifier of something that belongs to a name. */
  public String of(String role, KsidName name) {
    return role.concat(requireNonNull(names.get(name)));
  }

  /** The identifier of something that belongs to a routine. */
  public String of(String role, Origin routine) {
    return role.concat(requireNonNull(routines.get(routine)));
  }

  /** The identifier of something that belongs to a file. */
  public String of(String role, SourceFile file) {
    return role + requireNonNull(files.get(file));
  }

  /** The identifier of a local or parameter, which must not be a keyword or macro of C++. */
  public static String ofLocal(String identifier) {
    return "l_" + identifier;
  }
}
