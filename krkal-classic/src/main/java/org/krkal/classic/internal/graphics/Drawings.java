package org.krkal.classic.internal.graphics;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.assets.ConvertedNames;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;

/** Converts the textures and animations that rules show. Either one becomes a drawing. */
final class Drawings {
  private static final int MOST_FRAMES = 1000;

  private record Frame(Texture texture, int milliseconds) {}

  private final ConvertedFiles converted;
  private final Map<GameFile, PackageIndex> packages = new HashMap<>();
  private final Map<GameFile, Texture> textures = new HashMap<>();
  private final Map<String, List<String>> descriptions = new LinkedHashMap<>();

  Drawings(ConvertedFiles converted) {
    this.converted = converted;
  }

  /** Converts {@code file} if that has not been done, and gives the name of its drawing. */
  String add(GameFile file) throws GameFileException {
    String name = ConvertedNames.ofFile(file);
    if (!descriptions.containsKey(name)) {
      descriptions.put(
          name,
          file.hasSuffix(".ani")
              ? describeAnimation(name, file)
              : describe(name, List.of(new Frame(texture(file), 0)), /* loops= */ false));
    }
    return name;
  }

  /** The lines that describe every drawing. */
  List<String> lines() {
    return descriptions.values().stream().flatMap(List::stream).toList();
  }

  private List<String> describeAnimation(String name, GameFile file) throws GameFileException {
    Register register = file.register("KRKAL_ANIM");
    Key slotsKey = register.get("Frames");
    ImmutableIntArray slots = slotsKey.integers();
    ImmutableIntArray times = register.get("Times").integers();
    int count = register.get("numFrm").integer();
    if (count < 1 || count > MOST_FRAMES) {
      throw file.damaged("an animation has from 1 to " + MOST_FRAMES + " frames, not " + count);
    }
    if (slots.length() < count || times.length() < count) {
      throw file.damaged("it lacks a texture or a time for some of its " + count + " frames");
    }
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      GameFile frame = packageOf(file).fileAt(slots.get(i), slotsKey);
      frames.add(new Frame(texture(frame), Math.max(0, times.get(i))));
    }
    return describe(name, frames, register.integerOr("repeat", 0) != 0);
  }

  /** A sprite has one size and one place in the order, so all frames get the same. */
  private List<String> describe(String name, List<Frame> frames, boolean loops) {
    Box box = frames.stream().map(frame -> frame.texture().box()).reduce(Box::union).orElseThrow();
    Texture lasting = frames.get(loops ? 0 : frames.size() - 1).texture();
    Shape shape = lasting.shape();
    List<String> lines = new ArrayList<>();
    lines.add("drawing " + name + " " + words(box));
    lines.add(
        "  body " + shape.height() + " " + shape.nearness() + (shape.isUnderlay() ? " under" : ""));
    for (Frame frame : frames) {
      TexturePictures pictures = new TexturePictures(frame.texture(), box);
      converted.addAsset(pictures.name(), pictures::picture);
      lines.add("  frame " + pictures.name() + " " + frame.milliseconds());
    }
    if (loops) {
      lines.add("  loops");
    }
    TexturePictures first = new TexturePictures(frames.get(0).texture(), box);
    converted.addAsset(first.iconName(), first::icon);
    lines.add("  icon " + first.iconName());
    describeShadow(lasting).ifPresent(lines::add);
    return lines;
  }

  private Optional<String> describeShadow(Texture texture) {
    if (texture.shadow().isEmpty()) {
      return Optional.empty();
    }
    Texture.Shadow shadow = texture.shadow().get();
    TexturePictures pictures = new TexturePictures(texture, texture.box());
    converted.addAsset(pictures.shadowName(), () -> pictures.shadow(shadow));
    String place = shadow.box().left() + " " + shadow.box().top();
    return Optional.of(
        "  shadow " + pictures.shadowName() + " " + place + " " + texture.shape().underside());
  }

  private static String words(Box box) {
    return box.left() + " " + box.top() + " " + box.width() + " " + box.height();
  }

  private Texture texture(GameFile file) throws GameFileException {
    Texture texture = textures.get(file);
    if (texture == null) {
      texture = Texture.read(file, packageOf(file));
      textures.put(file, texture);
    }
    return texture;
  }

  private PackageIndex packageOf(GameFile file) throws GameFileException {
    GameFile folder = file.parent().orElse(file);
    PackageIndex index = packages.get(folder);
    if (index == null) {
      index = PackageIndex.read(folder);
      packages.put(folder, index);
    }
    return index;
  }
}
