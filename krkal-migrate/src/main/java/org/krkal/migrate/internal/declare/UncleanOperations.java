package org.krkal.migrate.internal.declare;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Expr;

/** Applies {@code remove}, {@code modify} and the late {@code inherit} to members. */
final class UncleanOperations {
  private final MemberTable table;
  private final MemberCollector collector;
  private final DiagnosticLog log;
  private final Map<Declaration.Modification, Symbol.Name> modifiedClasses = new HashMap<>();

  UncleanOperations(MemberTable table, MemberCollector collector, DiagnosticLog log) {
    this.table = table;
    this.collector = collector;
    this.log = log;
  }

  ImmutableMap<Declaration.Modification, Symbol.Name> modifiedClasses() {
    return ImmutableMap.copyOf(modifiedClasses);
  }

  /** Applies the declaration, if it is one of these operations. */
  void apply(Declaration declaration, NamingSite site) {
    if (declaration instanceof Declaration.Removal removal && removal.targets().size() == 1) {
      find(removal.targets().get(0)).forEach(table::remove);
    } else if (declaration instanceof Declaration.LateInherit inherit) {
      find(inherit.target()).forEach(table::inherit);
    } else if (declaration instanceof Declaration.Modification modification) {
      modify(modification, site);
    }
  }

  private void modify(Declaration.Modification modification, NamingSite site) {
    List<Symbol> targets = find(modification.target());
    if (targets.isEmpty()) {
      return;
    }
    MemberTable.Block block = table.blockOf(targets.get(0), site);
    Version version = targets.get(0).name().last().version().orElse(site.version());
    targets.forEach(table::remove);
    modification.members().forEach(member -> collector.collect(member, block, version));
    modifiedClasses.put(modification, block.owner());
  }

  /** The members that an identifier means; a class may have several bodies of one safe method. */
  private List<Symbol> find(Expr.TextLiteral target) {
    List<Symbol> found = KernelIdentifier.parse(target.value()).map(this::find).orElse(List.of());
    if (found.isEmpty()) {
      log.report(
          Diagnostic.of(Code.UNDECLARED_NAME, target.span(), "no member so far has this identifier")
              .withHelp(
                  "write `_KSOV_Class_VERSION__M_attribute_VERSION` or"
                      + " `_KSM_Class_VERSION__M_Method_VERSION`"));
    }
    return found;
  }

  private List<Symbol> find(KernelIdentifier identifier) {
    List<Symbol> all =
        table.all().filter(member -> identifier.means(member, table.ownerOf(member))).toList();
    Optional<Version> version = new QualifiedName(identifier.parts()).last().version();
    return NamingSite.prefer(
        all,
        member ->
            member instanceof Symbol.Method body && version.equals(Optional.of(body.version())));
  }
}
