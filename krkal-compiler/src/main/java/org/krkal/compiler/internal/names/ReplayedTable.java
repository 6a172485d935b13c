package org.krkal.compiler.internal.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KsidName;

/**
 * A table that files fill in {@link DeclarationOrder}. It starts from the one before an edit, and
 * shows the entries of the files that are not redone from the moment at which they would have been
 * made. So a file that is redone sees just what it would if all were. Once closed it is only read,
 * by any thread.
 */
public final class ReplayedTable<V> {
  private final DeclarationOrder turns;
  private final List<List<Entry<V>>> byTurn;
  private Map<KsidName, Entry<V>> entries = new HashMap<>();
  private @Nullable ReplayedTable<V> earlier;

  private static final class Entry<V> {
    final KsidName key;
    final int turn;
    V value;

    Entry(KsidName key, int turn, V value) {
      this.key = key;
      this.turn = turn;
      this.value = value;
    }
  }

  /** An open ledger. Unless all files are redone, {@code earlier} is one of the same files. */
  public ReplayedTable(DeclarationOrder turns, @Nullable ReplayedTable<V> earlier) {
    this.turns = turns;
    this.earlier = turns.areAllRedone() ? null : earlier;
    this.byTurn = new ArrayList<>();
    for (int turn = 0; turn < turns.count(); turn++) {
      byTurn.add(
          turns.isRedone(turn) ? new ArrayList<>() : requireNonNull(earlier).byTurn.get(turn));
    }
  }

  /** The value of {@code key}, if there is one yet. */
  public @Nullable V get(KsidName key) {
    V own = getOwn(key);
    if (own != null || earlier == null) {
      return own;
    }
    Entry<V> kept = earlier.entries.get(key);
    return kept != null && kept.turn < turns.now() && !turns.isRedone(kept.turn)
        ? kept.value
        : null;
  }

  /** In an open ledger, a value that is not shared with the earlier one and so may be changed. */
  @Nullable V getOwn(KsidName key) {
    Entry<V> entry = entries.get(key);
    return entry == null ? null : entry.value;
  }

  /** Gives {@code action} each value that {@link #getOwn} can give. */
  void forEachOwn(Consumer<V> action) {
    entries.values().forEach(entry -> action.accept(entry.value));
  }

  /** Adds an entry, or replaces the value of one. */
  public void put(KsidName key, V value) {
    Entry<V> entry = new Entry<>(key, turns.now(), value);
    Entry<V> known = entries.putIfAbsent(key, entry);
    if (known == null) {
      byTurn.get(turns.now()).add(entry);
    } else {
      known.value = value;
    }
  }

  /** Gives {@code action} the values so far, in the order of their entry. */
  public void forEach(Consumer<V> action) {
    for (List<Entry<V>> made : earlier == null ? byTurn : byTurn.subList(0, turns.now() + 1)) {
      for (Entry<V> entry : made) {
        action.accept(entry.value);
      }
    }
  }

  /** How many entries a closed ledger has. */
  public int size() {
    return entries.size();
  }

  /** Takes over the entries that are kept, and lets go of the earlier ledger. */
  public void close() {
    if (earlier == null) {
      return;
    }
    Map<KsidName, Entry<V>> all = new HashMap<>(earlier.entries);
    for (int turn = 0; turn < turns.count(); turn++) {
      if (turns.isRedone(turn)) {
        earlier.byTurn.get(turn).forEach(entry -> all.remove(entry.key));
      }
    }
    all.putAll(entries);
    entries = all;
    earlier = null;
  }

  /** The keys that only one of two closed ledgers has, or that differ in their turn or value. */
  Set<KsidName> differences(ReplayedTable<V> other, BiPredicate<V, V> agree) {
    Set<KsidName> keys = new HashSet<>();
    addUnmatched(other, agree, keys);
    other.addUnmatched(this, agree, keys);
    return keys;
  }

  @SuppressWarnings("ReferenceEquality") // A turn that was not redone shares its list.
  private void addUnmatched(ReplayedTable<V> other, BiPredicate<V, V> agree, Set<KsidName> keys) {
    for (int turn = 0; turn < byTurn.size(); turn++) {
      if (turn < other.byTurn.size() && byTurn.get(turn) == other.byTurn.get(turn)) {
        continue;
      }
      for (Entry<V> entry : byTurn.get(turn)) {
        Entry<V> match = other.entries.get(entry.key);
        if (match == null || match.turn != turn || !agree.test(entry.value, match.value)) {
          keys.add(entry.key);
        }
      }
    }
  }
}
