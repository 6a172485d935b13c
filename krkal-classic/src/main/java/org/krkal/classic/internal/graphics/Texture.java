package org.krkal.classic.internal.graphics;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.classic.internal.assets.ConvertedNames;
import org.krkal.classic.internal.files.ByteReader;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;

/**
 * One picture with what lights it. Each channel is a list of planes, with a byte for every pixel,
 * and is empty if the texture lacks it.
 *
 * @param name that of its converted files
 */
record Texture(
    String name,
    Shape shape,
    Box box,
    ImmutableList<byte[]> alpha,
    ImmutableList<byte[]> colour,
    ImmutableList<byte[]> ambientColour,
    ImmutableList<byte[]> normals,
    ImmutableList<byte[]> heights,
    ImmutableList<byte[]> glow,
    Optional<Shadow> shadow) {

  /** One plane, in which 255 is lit and 0 is in full shade. */
  record Shadow(Box box, ImmutableList<byte[]> light) {}

  private static final int ALPHA = 1;
  private static final int AMBIENT_COLOUR = 2;
  private static final int COLOUR = 4;
  private static final int NORMALS = 32;
  private static final int HEIGHTS = 64;
  private static final int GLOW = 128;

  static Texture read(GameFile file, PackageIndex index) throws GameFileException {
    Register register = file.register("KRKAL_LIGHTTEX");
    Shape shape = Shape.read(index.fileAt(register.get("ElSourceIndex")));
    Box box = new Box(shape.left(), shape.top(), side(register, "sx"), side(register, "sy"));
    int channels = channels(register.get("channels"));
    ByteReader data = register.get("data").reader();
    ImmutableList<byte[]> alpha = planes(data, box, (channels & ALPHA) == 0 ? 0 : 1);
    ImmutableList<byte[]> ambient = planes(data, box, (channels & AMBIENT_COLOUR) == 0 ? 0 : 3);
    ImmutableList<byte[]> colour = planes(data, box, 3);
    ImmutableList<byte[]> normals = planes(data, box, (channels & NORMALS) == 0 ? 0 : 3);
    ImmutableList<byte[]> heights = planes(data, box, (channels & HEIGHTS) == 0 ? 0 : 1);
    ImmutableList<byte[]> glow = planes(data, box, (channels & GLOW) == 0 ? 0 : 3);
    String name = ConvertedNames.ofFile(file);
    return new Texture(
        name, shape, box, alpha, colour, ambient, normals, heights, glow, shadow(register));
  }

  private static int channels(Key key) throws GameFileException {
    int channels = key.integer();
    int known = ALPHA | AMBIENT_COLOUR | COLOUR | NORMALS | HEIGHTS | GLOW;
    if ((channels & COLOUR) == 0 || (channels & ~known) != 0) {
      throw key.damaged(channels + " lacks the colour, or has an unknown channel");
    }
    return channels;
  }

  private static Optional<Shadow> shadow(Register register) throws GameFileException {
    Optional<Key> image = register.find("shadowimg");
    if (image.isEmpty()) {
      return Optional.empty();
    }
    Key left = register.get("shadow_dx");
    Key top = register.get("shadow_dy");
    Box box =
        new Box(
            Shape.pixels(left, left.integer()),
            Shape.pixels(top, top.integer()),
            side(register, "shadow_sx"),
            side(register, "shadow_sy"));
    return Optional.of(new Shadow(box, planes(image.get().reader(), box, 1)));
  }

  private static int side(Register register, String keyName) throws GameFileException {
    Key key = register.get(keyName);
    int side = key.integer();
    if (side < 1 || side > Box.LIMIT) {
      throw key.damaged(side + " is not a size from 1 to " + Box.LIMIT);
    }
    return side;
  }

  private static ImmutableList<byte[]> planes(ByteReader data, Box box, int count)
      throws GameFileException {
    ImmutableList.Builder<byte[]> planes = ImmutableList.builder();
    for (int i = 0; i < count; i++) {
      planes.add(data.bytes(box.area()));
    }
    return planes.build();
  }
}
