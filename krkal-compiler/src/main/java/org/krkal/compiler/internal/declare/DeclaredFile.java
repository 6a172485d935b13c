package org.krkal.compiler.internal.declare;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.names.Mentions;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Symbol;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;

/**
 * What one file declares. The collectors fill it; after that it is only read, and serves every
 * later state of the project that does not affect it.
 */
public final class DeclaredFile {
  /**
   * A file's items are numbered within whole ranges, so that its edits renumber no other file. With
   * a round size, the numbers of different files would collide in hash tables.
   */
  private static final int RANGE = 5003;

  final ListMultimap<Pass, Map.Entry<KsidName, Span>> places = ArrayListMultimap.create();
  final ListMultimap<Pass, Declarations.Attributed> attributed = ArrayListMultimap.create();
  final ListMultimap<Pass, Symbol.Variable> attributeVariables = ArrayListMultimap.create();
  final List<NameUse> uses = new ArrayList<>();
  final List<KsidName> classes = new ArrayList<>();
  final List<KsidName> enums = new ArrayList<>();
  final List<Declarations.Item> items = new ArrayList<>();
  final Map<KsidName, List<Member>> objectItems = new HashMap<>();
  final List<Member.Method> directBodies = new ArrayList<>();
  final List<Member.Method> staticSafeBodies = new ArrayList<>();
  final List<Declarations.Item> itemsWithValues = new ArrayList<>();

  final List<Map.Entry<KsidName, Declarations.EnumMember>> enumMembers = new ArrayList<>();
  final List<Map.Entry<KsidName, KsidName>> enumSets = new ArrayList<>();
  final List<Declarations.DataBlock> dataBlocks = new ArrayList<>();
  final List<Declarations.Dependency> dependencies = new ArrayList<>();

  private final ParsedFile syntax;
  private final int firstOrder;
  private final int room;
  private int originCount;
  private final Supplier<Mentions> mentions = Suppliers.memoize(() -> new Mentions(uses));
  private final Supplier<ImmutableSet<Slot>> slots = Suppliers.memoize(this::findSlots);

  /** A place that two declarations can compete for: a name in a class, or in the whole project. */
  record Slot(@Nullable KsidName owner, KsidName name) {
    static Slot of(Member item) {
      boolean isSole =
          item instanceof Member.Method method ? method.symbol().isDirect() : item.isStatic();
      return new Slot(isSole ? null : item.owner(), item.name());
    }

    @Override
    public int hashCode() {
      return 31 * Objects.hashCode(owner) + name.hashCode();
    }
  }

  DeclaredFile(ParsedFile syntax, int firstOrder) {
    this.syntax = syntax;
    this.firstOrder = firstOrder;
    int count = 0;
    for (DeclarationSyntax declaration : syntax.content().declarations()) {
      count +=
          declaration instanceof DeclarationSyntax.ClassBlock block ? count(block.members()) : 1;
    }
    this.room = (count / RANGE + 1) * RANGE;
  }

  private static int count(List<MemberSyntax> members) {
    int count = members.size();
    for (MemberSyntax member : members) {
      count += member instanceof MemberSyntax.Group group ? count(group.members()) : 0;
    }
    return count;
  }

  /** The file as it is written. */
  public ParsedFile syntax() {
    return syntax;
  }

  /** The file's text. */
  public SourceFile source() {
    return syntax.unit().file();
  }

  /** The items of its classes, by position. */
  public List<Declarations.Item> items() {
    return Collections.unmodifiableList(items);
  }

  /** The blocks of its data objects, by position. */
  public List<Declarations.DataBlock> dataBlocks() {
    return Collections.unmodifiableList(dataBlocks);
  }

  /** The names that its declarations write, other than in values and attributes. */
  public List<NameUse> uses() {
    return Collections.unmodifiableList(uses);
  }

  int firstOrder() {
    return firstOrder;
  }

  int endOrder() {
    return firstOrder + room;
  }

  /** The origin of the next item or data block. */
  Origin nextOrigin(Scope inClass, Span span, Optional<KsidName> group) {
    return new Origin(inClass.context(), inClass.unit(), span, firstOrder + originCount++, group);
  }

  /** Files an item where the later stages find it without going through all. */
  void add(Declarations.Item item) {
    Member member = item.member();
    items.add(item);
    if (!member.isStatic()) {
      objectItems.computeIfAbsent(member.owner(), unused -> new ArrayList<>()).add(member);
    }
    if (member instanceof Member.Method method && method.symbol().isDirect()) {
      directBodies.add(method);
    } else if (member instanceof Member.Method method && method.isStatic()) {
      staticSafeBodies.add(method);
    }
    if (hasValues(item)) {
      itemsWithValues.add(item);
    }
  }

  private static boolean hasValues(Declarations.Item item) {
    return (item.member() instanceof Member.Variable variable && variable.symbol().isConstant())
        || (item.syntax() instanceof MemberSyntax.Method method
            && Iterables.any(
                method.parameters(), parameter -> parameter.declarator().value() != null))
        || !item.syntax().declarator().attributes().isEmpty()
        || Iterables.any(item.enclosing(), enclosing -> !enclosing.attributes().isEmpty());
  }

  Mentions mentions() {
    return mentions.get();
  }

  ImmutableSet<Slot> slots() {
    return slots.get();
  }

  private ImmutableSet<Slot> findSlots() {
    ImmutableSet.Builder<Slot> found = ImmutableSet.builder();
    items.forEach(item -> found.add(Slot.of(item.member())));
    enums.forEach(name -> found.add(new Slot(null, name)));
    enumMembers.forEach(member -> found.add(new Slot(null, member.getValue().symbol().name())));
    return found.build();
  }
}
