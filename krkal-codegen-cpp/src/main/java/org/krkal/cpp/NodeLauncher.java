package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.compiler.backend.Launcher;

/** Starts a game that was built for the web, under Node. */
record NodeLauncher(Launcher game) implements Launcher {
  @Override
  public List<String> command(Context context) {
    return ImmutableList.<String>builder().add("node").addAll(game.command(context)).build();
  }
}
