package org.krkal.tests;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small project on disk that is edited at random, and that soon takes its mistakes back. */
final class EditedProject {
  /** {@code [[a~b]]} in a file's outline is a place that reads {@code a} at first. */
  private static final Pattern CHOICE = Pattern.compile("\\[\\[(.*?)]](?!])", Pattern.DOTALL);

  private static final String ANYWHERE = "ANYWHERE";
  private static final String OPTIONAL_FILE = "Extra.kc";
  private static final ImmutableList<String> FILES =
      ImmutableList.of(
          "Base.kc", "Values.kc", "Users.kc", "Quiet.kc", "Calls.kc", OPTIONAL_FILE, "Game.kcp");

  private final Path folder;
  private final Random random;
  private final Map<String, String> outlines = new LinkedHashMap<>();
  private final List<ImmutableList<String>> places = new ArrayList<>();
  private final List<Integer> placesForAnything = new ArrayList<>();
  private final Deque<ImmutableList<Integer>> history = new ArrayDeque<>();

  EditedProject(Path folder, long seed) throws IOException {
    this.folder = folder;
    this.random = new Random(seed);
    ImmutableList<String> loose =
        ImmutableList.copyOf(Splitter.on('\n').split("\n" + resource("loose.txt").strip()));
    for (String name : FILES) {
      outlines.put(name, resource(name + ".txt"));
      Matcher choice = CHOICE.matcher(outlines.get(name));
      while (choice.find()) {
        if (choice.group(1).equals(ANYWHERE)) {
          placesForAnything.add(places.size());
          places.add(loose);
        } else {
          places.add(ImmutableList.copyOf(Splitter.on('~').split(choice.group(1))));
        }
      }
    }
    history.push(ImmutableList.copyOf(Collections.nCopies(places.size(), 0)));
    write();
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(
        Resources.getResource(EditedProject.class, "edited/" + name), StandardCharsets.UTF_8);
  }

  Path file() {
    return folder.resolve("Game.kcp");
  }

  /** Changes one place or several, or goes back towards the last state without errors. */
  void edit(boolean hasErrors) throws IOException {
    if (hasErrors && history.size() > 1 && random.nextInt(10) < 7) {
      history.pop();
    } else {
      List<Integer> choices = new ArrayList<>(history.element());
      do {
        int place =
            random.nextInt(4) == 0
                ? placesForAnything.get(random.nextInt(placesForAnything.size()))
                : random.nextInt(places.size());
        choices.set(
            place,
            (choices.get(place) + 1 + random.nextInt(places.get(place).size() - 1))
                % places.get(place).size());
      } while (random.nextInt(5) == 0);
      history.push(ImmutableList.copyOf(choices));
    }
    write();
  }

  /** The states that differ from the first in one of the places with their own choices. */
  ImmutableList<ImmutableList<Integer>> singleEdits() {
    ImmutableList.Builder<ImmutableList<Integer>> states = ImmutableList.builder();
    for (int place = 0; place < places.size(); place++) {
      int count = placesForAnything.contains(place) ? 0 : places.get(place).size();
      for (int choice = 1; choice < count; choice++) {
        List<Integer> choices = new ArrayList<>(history.getLast());
        choices.set(place, choice);
        states.add(ImmutableList.copyOf(choices));
      }
    }
    return states.build();
  }

  void goTo(ImmutableList<Integer> state) throws IOException {
    history.push(state);
    write();
  }

  private void write() throws IOException {
    Iterator<String> chosen =
        Streams.zip(places.stream(), history.element().stream(), List::get).iterator();
    for (Map.Entry<String, String> outline : outlines.entrySet()) {
      String text =
          CHOICE
              .matcher(outline.getValue())
              .replaceAll(place -> Matcher.quoteReplacement(chosen.next()));
      Files.writeString(folder.resolve(outline.getKey()), text);
    }
    if (!Files.readString(file()).contains(OPTIONAL_FILE)) {
      Files.delete(folder.resolve(OPTIONAL_FILE));
    }
  }
}
