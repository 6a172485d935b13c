package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.backend.Launcher;
import org.krkal.cpp.internal.debug.Gdb;

/** Starts a game's executable, by itself or in GDB. */
final class GameLauncher implements Launcher {
  @Override
  public List<String> command(Context context) {
    return ImmutableList.<String>builder()
        .add(context.product().toAbsolutePath().toString())
        .addAll(context.options())
        .add("--")
        .addAll(context.arguments())
        .build();
  }

  @Override
  public Optional<List<String>> debugCommand(Context context) {
    return Optional.of(Gdb.command(command(context)));
  }
}
