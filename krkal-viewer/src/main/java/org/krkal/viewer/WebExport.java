package org.krkal.viewer;

import java.nio.file.Path;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.cpp.CppGenerator;
import org.krkal.viewer.internal.ExportBackend;
import org.krkal.viewer.internal.Site;

/** Makes a game into a folder of static files, which any web server can publish. */
public final class WebExport {
  private final Site site;
  private final BuildRequest request;

  /**
   * An export of what {@code request} builds. It chooses the back end, so the request's folder
   * should not be that of an ordinary build.
   *
   * @param folder where the page and all that it needs go
   */
  public WebExport(BuildRequest request, Path folder) {
    site = new Site(request, folder);
    this.request =
        request.toBuilder()
            .goal(Goal.LINK)
            .expectMain(true)
            .option("target", "web")
            .backend(new ExportBackend(new CppGenerator(), site))
            .build();
  }

  /** The request whose build writes the folder. Its product is the folder. */
  public BuildRequest request() {
    return request;
  }

  /** Whether a picture, a sound or a data file has come or gone since the last build. */
  public boolean hasOtherFiles() {
    return site.hasOtherFiles();
  }
}
