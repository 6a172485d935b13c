package org.krkal.filesystem;

/**
 * A run of bytes in a file of UTF-8 that are not UTF-8. Each is read as one character of
 * Windows-1250.
 *
 * @param start the offset in the text of the first of those characters
 * @param end the offset after the last
 * @param firstByte the value of the first byte, from 128 to 255
 */
public record StrayBytes(int start, int end, int firstByte) {}
