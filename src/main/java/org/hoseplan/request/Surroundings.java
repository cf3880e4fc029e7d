package org.hoseplan.request;

import java.util.List;
import java.util.Optional;
import org.hoseplan.files.InputFile;
import org.hoseplan.geo.Extent;
import org.hoseplan.model.map.Backdrop;
import org.hoseplan.model.map.SourceSearch;

/** A scenario's map. */
public interface Surroundings {
  /** The name of the file in which a PDF carries what was taken from a map. */
  String RECORD = "hoseplan-map.csv";

  /** Where the scenario asks for the best source. */
  Optional<SourceSearch> search();

  /**
   * Once all is solved: the large files that were used, by their SHA-256 alone, and the record of
   * what they gave.
   */
  List<InputFile> record();

  Backdrop backdrop(Extent view);
}
