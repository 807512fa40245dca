package org.gtsmith.config.spec;

import java.util.Optional;
import org.gtsmith.config.schema.Located;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Source;

/** Fetches the board file that a spec names. Only the API module touches files. */
public interface BoardFiles {
  /** For a spec that is only text, and so has no folder to look in. */
  BoardFiles NONE =
      (path, diagnostics) -> {
        diagnostics.report(
            Problem.UNKNOWN_BOARD,
            path.span(),
            "`board` names a file, and this spec is in no folder",
            "name a built-in board");
        return Optional.empty();
      };

  /** Empty, with an error reported, if it cannot be read. */
  Optional<Source> read(Located<String> path, Diagnostics diagnostics);
}
