package org.krkal.classic.internal.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.krkal.classic.internal.files.GameFileException;

/**
 * What a conversion gives, by paths within the project. Pictures and sounds are made only when they
 * are asked for, since a run without a screen needs none.
 */
public final class ConvertedFiles {
  /** Makes the files of one picture or sound. */
  public interface Asset {
    /** Their content, by path. */
    Map<String, byte[]> files() throws GameFileException;
  }

  private final Consumer<String> warnings;
  private final Map<String, byte[]> data = new LinkedHashMap<>();
  private final Map<String, Asset> assets = new LinkedHashMap<>();

  /** Tells {@code warnings} of whatever has to be left out. */
  public ConvertedFiles(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Adds a text that the program reads. */
  public void addText(String path, List<String> lines) {
    data.put(path, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  /** Adds a picture or a sound, unless there is one of this name. */
  public void addAsset(String name, Asset asset) {
    assets.putIfAbsent(name, asset);
  }

  /** Reports a damaged file that the game can be played without. */
  public void leaveOut(GameFileException fault) {
    warnings.accept(fault.getMessage() + "; the game goes on without it");
  }

  /** The texts that the program reads. */
  public ImmutableMap<String, byte[]> data() {
    return ImmutableMap.copyOf(data);
  }

  /** Makes the pictures and sounds. */
  public ImmutableMap<String, byte[]> assets() {
    ImmutableMap.Builder<String, byte[]> files = ImmutableMap.builder();
    for (Asset asset : assets.values()) {
      try {
        files.putAll(asset.files());
      } catch (GameFileException e) {
        leaveOut(e);
      }
    }
    return files.buildKeepingLast();
  }
}
