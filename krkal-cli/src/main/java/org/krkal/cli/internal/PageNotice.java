package org.krkal.cli.internal;

import java.nio.file.Path;
import org.krkal.build.BuildResult;
import org.krkal.viewer.WebExport;

/** Says after a web export where the page is, and how to try it. */
record PageNotice(WebExport export, Target target, Path folder, Shell shell)
    implements RepeatOptions.Sequel {
  @Override
  public void follow(BuildResult result) {
    shell.say(
        "the page is in "
            + folder
            + (target.isClassic(shell)
                ? "; it holds the art of Krkal 2, so it is for your own use only"
                : "; publish that whole folder"));
    shell.say(
        "to try it, run `python3 -m http.server --bind 127.0.0.1` there,"
            + " and open http://127.0.0.1:8000/");
  }

  @Override
  public boolean isOutOfDate() {
    return export.hasOtherFiles();
  }
}
