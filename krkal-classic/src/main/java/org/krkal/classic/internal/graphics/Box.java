package org.krkal.classic.internal.graphics;

/** The pixels that a picture covers, counted from its object's position. */
record Box(int left, int top, int width, int height) {
  /** The largest side of a texture, and its farthest distance from its object. */
  static final int LIMIT = 512;

  int area() {
    return width * height;
  }

  /** The smallest box that holds both. */
  Box union(Box other) {
    int x = Math.min(left, other.left);
    int y = Math.min(top, other.top);
    int right = Math.max(left + width, other.left + other.width);
    int bottom = Math.max(top + height, other.top + other.height);
    return new Box(x, y, right - x, bottom - y);
  }

  /** A plane of this box, with zeros around it to fill {@code outer}. */
  byte[] pad(byte[] plane, Box outer) {
    byte[] padded = new byte[outer.area()];
    for (int y = 0; y < height; y++) {
      int start = (top - outer.top + y) * outer.width + left - outer.left;
      System.arraycopy(plane, y * width, padded, start, width);
    }
    return padded;
  }
}
