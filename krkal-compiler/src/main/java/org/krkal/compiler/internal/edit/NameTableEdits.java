package org.krkal.compiler.internal.edit;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.names.VersionTable;
import org.krkal.compiler.model.KsidName;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * Brings a file's {@code #names} table up to date. New names are added at its end. A name that the
 * file no longer has is marked {@code old} and kept, since it may only be commented out.
 */
public final class NameTableEdits {
  private final ParsedFile file;
  private final Set<KsidName> used;

  /** Compares the table of {@code file} with the names that it has {@code used}. */
  public NameTableEdits(ParsedFile file, Set<KsidName> used) {
    this.file = file;
    this.used = used;
  }

  /** The edits; none if the table is up to date. */
  public ImmutableList<TextEdit> edits() {
    ImmutableList.Builder<TextEdit> edits = ImmutableList.builder();
    Set<KsidName> missing = new HashSet<>(used);
    for (HeaderSyntax.Pin pin : file.header().pins()) {
      KsidName name = nameOf(pin);
      missing.remove(name);
      int end = pin.name().span().end();
      if (pin.oldMark() != null && used.contains(name)) {
        edits.add(new TextEdit(end, pin.oldMark().end(), ""));
      } else if (pin.oldMark() == null && !used.contains(name) && name.version().isPresent()) {
        edits.add(TextEdit.insert(end, " old"));
      }
    }
    if (!missing.isEmpty()) {
      List<String> lines =
          missing.stream().map(KsidName::versionedText).sorted().map(name -> name + ";").toList();
      edits.add(new HeaderEdits(file.unit().file(), file.header()).append("#names", lines));
    }
    return edits.build();
  }

  /** A warning for each old name that is in use again, since it may now mean something else. */
  public ImmutableList<Diagnostic> returnedNames() {
    return file.header().pins().stream()
        .filter(pin -> pin.oldMark() != null && used.contains(nameOf(pin)))
        .map(
            pin ->
                Diagnostic.of(
                        Code.OLD_NAME,
                        pin.name().span(),
                        "`"
                            + nameOf(pin)
                            + "` is marked `old` but is in use again, and takes this version")
                    .withHelp(
                        "if it is the same thing as before, run `krkalc pin`; if not, delete this"
                            + " line"))
        .collect(toImmutableList());
  }

  private KsidName nameOf(HeaderSyntax.Pin pin) {
    KsidName name = VersionTable.start(file.unit().globalContext(), pin.name());
    for (NameSyntax.Part part : pin.name().parts()) {
      name = name.child(part.identifier(), part.version());
    }
    return name;
  }
}
