package org.krkal.compiler.internal.inherit;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.krkal.compiler.dispatch.RunOrder;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Origin;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;

/** Gathers the blocks that fill each data object, and settles its class. */
public final class DataObjects {
  private DataObjects() {}

  /** The data objects, in the order of their first blocks. */
  public static ImmutableList<DataObject> gather(
      Declarations declarations, NameGraph graph, DiagnosticLog log) {
    Iterable<DataObject.Block> blocks =
        Iterables.transform(declarations.dataBlocks(), Declarations.DataBlock::block);
    return Multimaps.index(blocks, DataObject.Block::name).asMap().values().stream()
        .map(ofOneName -> merge(List.copyOf(ofOneName), graph, log))
        .collect(toImmutableList());
  }

  private static DataObject merge(
      List<DataObject.Block> blocks, NameGraph graph, DiagnosticLog log) {
    Origin lowest = blocks.get(0).origin();
    for (DataObject.Block block : blocks) {
      if (graph.isBelow(block.origin().owner(), lowest.owner())) {
        lowest = block.origin();
      }
    }
    for (DataObject.Block block : blocks) {
      Origin origin = block.origin();
      if (!graph.isAtOrBelow(lowest.owner(), origin.owner())) {
        log.report(
            Diagnostic.of(
                    Code.TYPE_MISMATCH,
                    origin.span(),
                    "`"
                        + block.name()
                        + "` cannot be both a `"
                        + origin.owner()
                        + "` and a `"
                        + lowest.owner()
                        + "`")
                .withNote(lowest.span(), "the other block is here")
                .withHelp("the classes of one data object must lie on one line of descent"));
      }
    }
    return new DataObject(
        blocks.get(0).name(),
        lowest.owner(),
        RunOrder.sort(blocks, DataObject.Block::origin, graph));
  }
}
