package org.krkal.classic.internal.graphics;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes the PNG files of a texture, as large as {@code box}, which may be more than its own. */
record TexturePictures(Texture texture, Box box) {
  /** What the usual global light gives a colour, and what its sun adds where it falls square. */
  private static final double AMBIENT = 42 / 128.0;

  private static final double SUNLIGHT = 179 / 256.0;

  /** The direction of the sun. Its product with a normal is at most about {@link #SQUARE}. */
  private static final int[] SUN = {63, -63, 90};

  private static final double SQUARE = 16384;
  private static final int FLAT = 127;

  /** A shadow takes away only the sun: 60% of a floor's light, but much less beside a lamp. */
  private static final double SHADE = 0.45;

  /** The bare name of the picture. */
  String name() {
    return box.equals(texture.box())
        ? texture.name()
        : texture.name()
            + "-"
            + box.left()
            + "_"
            + box.top()
            + "_"
            + box.width()
            + "_"
            + box.height();
  }

  String iconName() {
    return name() + "-icon";
  }

  String shadowName() {
    return texture.name() + "-shadow";
  }

  /** The picture, and the companions by which the Stage lights it. */
  ImmutableMap<String, byte[]> picture() {
    ImmutableMap.Builder<String, byte[]> files = ImmutableMap.builder();
    files.put(path(name()), encodeWithAlpha(texture.colour()));
    files.put(path(name() + ".normals"), encode(Lists.transform(normals(), this::unsigned)));
    if (!texture.heights().isEmpty()) {
      files.put(path(name() + ".heights"), encode(texture.heights()));
    }
    if (!texture.glow().isEmpty()) {
      files.put(path(name() + ".glow"), encode(texture.glow()));
    }
    return files.buildOrThrow();
  }

  /** The picture as the usual light shows it, since no light reaches the menu. */
  ImmutableMap<String, byte[]> icon() {
    List<byte[]> normals = normals();
    double[] sunlight = new double[texture.box().area()];
    for (int axis = 0; axis < SUN.length; axis++) {
      byte[] plane = normals.get(axis);
      for (int i = 0; i < sunlight.length; i++) {
        sunlight[i] += plane[i] * SUN[axis] * SUNLIGHT / SQUARE;
      }
    }
    List<byte[]> lit = List.of(lit(0, sunlight), lit(1, sunlight), lit(2, sunlight));
    return ImmutableMap.of(path(iconName()), encodeWithAlpha(lit));
  }

  /** Black, and as opaque as the shadow is deep. */
  ImmutableMap<String, byte[]> shadow(Texture.Shadow shadow) {
    byte[] light = shadow.light().get(0);
    byte[] alpha = new byte[light.length];
    for (int i = 0; i < alpha.length; i++) {
      alpha[i] = (byte) Math.round(SHADE * (255 - Byte.toUnsignedInt(light[i])));
    }
    List<byte[]> planes = List.of(new byte[alpha.length], alpha);
    return ImmutableMap.of(
        path(shadowName()), Png.encode(shadow.box().width(), shadow.box().height(), planes));
  }

  private byte[] lit(int component, double[] sunlight) {
    byte[] colour = texture.colour().get(component);
    byte[] ambient =
        texture.ambientColour().isEmpty() ? colour : texture.ambientColour().get(component);
    byte[] glow = texture.glow().isEmpty() ? filled(0) : texture.glow().get(component);
    byte[] lit = new byte[colour.length];
    for (int i = 0; i < lit.length; i++) {
      double sum =
          Byte.toUnsignedInt(ambient[i]) * AMBIENT
              + Byte.toUnsignedInt(colour[i]) * Math.max(0, sunlight[i])
              + Byte.toUnsignedInt(glow[i]);
      lit[i] = (byte) Math.min(255, (int) sum);
    }
    return lit;
  }

  /** Without normals, the Stage would turn the picture to every light. Krkal 2 lays it flat. */
  private List<byte[]> normals() {
    return texture.normals().isEmpty()
        ? ImmutableList.of(filled(0), filled(0), filled(FLAT))
        : texture.normals();
  }

  private byte[] unsigned(byte[] signed) {
    byte[] shifted = new byte[signed.length];
    for (int i = 0; i < signed.length; i++) {
      shifted[i] = (byte) (signed[i] + 128);
    }
    return shifted;
  }

  private byte[] filled(int value) {
    byte[] plane = new byte[texture.box().area()];
    Arrays.fill(plane, (byte) value);
    return plane;
  }

  private byte[] encodeWithAlpha(List<byte[]> colour) {
    List<byte[]> planes = new ArrayList<>(colour);
    planes.add(texture.alpha().isEmpty() ? filled(255) : texture.alpha().get(0));
    return encode(planes);
  }

  private byte[] encode(List<byte[]> planes) {
    List<byte[]> padded = planes.stream().map(plane -> texture.box().pad(plane, box)).toList();
    return Png.encode(box.width(), box.height(), padded);
  }

  private static String path(String name) {
    return "pictures/" + name + ".png";
  }
}
