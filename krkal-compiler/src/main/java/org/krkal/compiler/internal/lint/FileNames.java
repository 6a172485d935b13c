package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.declare.DeclaredFile;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.token.Modifier;

/** The names that one file gives its items, and those that it writes otherwise. */
final class FileNames {
  private final DeclaredFile declared;
  private final Iterable<NameUse> uses;
  private final ImmutableListMultimap<KsidName, Member> systemItems;
  private final ImmutableListMultimap<String, Member> userMethods;
  private final ImmutableList<Member> namedAsTheirClass;
  private final Supplier<ImmutableSet<KsidName>> vouchedFor =
      Suppliers.memoize(this::findVouchedFor);
  private final Supplier<ImmutableListMultimap<KsidName, NameSyntax>> spellings =
      Suppliers.memoize(this::findSpellings);

  FileNames(DeclaredFile declared, Iterable<NameUse> namesInCode) {
    this.declared = declared;
    this.uses = Iterables.concat(declared.uses(), namesInCode);
    ImmutableListMultimap.Builder<KsidName, Member> system = ImmutableListMultimap.builder();
    ImmutableListMultimap.Builder<String, Member> user = ImmutableListMultimap.builder();
    ImmutableList.Builder<Member> likeClass = ImmutableList.builder();
    for (Declarations.Item item : declared.items()) {
      Member member = item.member();
      String identifier = member.name().identifier();
      if (item.syntax().declarator().name().root() == NameSyntax.Root.SYSTEM) {
        system.put(member.name(), member);
      } else if (member instanceof Member.Method) {
        user.put(Ascii.toLowerCase(identifier), member);
        if (identifier.equals(member.owner().identifier())) {
          likeClass.add(member);
        }
      }
    }
    systemItems = system.build();
    userMethods = user.build();
    namedAsTheirClass = likeClass.build();
  }

  /** The items whose names are written with {@code @}. */
  ImmutableListMultimap<KsidName, Member> systemItems() {
    return systemItems;
  }

  /** The other methods that have this identifier, which is in lower case. */
  ImmutableList<Member> userMethods(String identifier) {
    return userMethods.get(identifier);
  }

  ImmutableList<Member> methodsNamedAsTheirClass() {
    return namedAsTheirClass;
  }

  /**
   * The names that the file uses or declares outside classes. A library vouches for all its own.
   */
  ImmutableSet<KsidName> vouchedFor() {
    return vouchedFor.get();
  }

  private ImmutableSet<KsidName> findVouchedFor() {
    Set<Integer> ofItems = new HashSet<>();
    if (!declared.syntax().unit().isLibrary()) {
      for (Declarations.Item item : declared.items()) {
        ofItems.add(item.member().origin().span().start());
        if (item.member() instanceof Member.Method method) {
          method.parameters().forEach(parameter -> ofItems.add(parameter.span().start()));
        }
      }
    }
    return Streams.stream(uses)
        .filter(
            use ->
                use instanceof NameUse.Sought
                    || (use instanceof NameUse.Declared
                        && !ofItems.contains(use.written().span().start())))
        .flatMap(use -> use.meaning().stream())
        .collect(toImmutableSet());
  }

  /** Where {@code name} is written, alone or as the prefix of a longer one. */
  ImmutableList<NameSyntax> spellingsOf(KsidName name) {
    return spellings.get().get(name);
  }

  private ImmutableListMultimap<KsidName, NameSyntax> findSpellings() {
    ImmutableListMultimap.Builder<KsidName, NameSyntax> found = ImmutableListMultimap.builder();
    for (NameUse use : uses) {
      boolean isInCode = use instanceof NameUse.Sought || use instanceof NameUse.Declared;
      if (isInCode && use.meaning().isPresent()) {
        KsidName name = use.meaning().get();
        found.put(name, use.written());
        if (use.written().parts().size() > 1) {
          found.put(name.prefix(), use.written());
        }
      }
    }
    return found.build();
  }

  /** Whether {@code place} is in C++, which spells names in its own way. */
  boolean isInExternBody(Span place) {
    return declared.items().stream()
        .anyMatch(
            item ->
                item.syntax() instanceof MemberSyntax.Method method
                    && method.type().has(Modifier.EXTERN)
                    && method.body().start() < place.start()
                    && place.start() < method.body().end());
  }
}
