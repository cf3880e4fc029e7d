package org.hoseplan.scenario.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hoseplan.files.InputException;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.files.track.Fix;
import org.hoseplan.geo.Position;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Degrees;
import org.hoseplan.units.Message;

/** Reads a route from a table of coordinates that has no heights. */
final class PositionTable {
  private PositionTable() {}

  static boolean isHeading(List<Heading> row) {
    return DataTable.has(row, Degrees.LATITUDES) && DataTable.has(row, Degrees.LONGITUDES);
  }

  static Route read(DataTable table, Context context) throws InputException {
    Heading latitude = Objects.requireNonNull(table.column(Degrees.LATITUDES));
    Heading longitude = Objects.requireNonNull(table.column(Degrees.LONGITUDES));
    List<Heading> used = List.of(latitude, longitude);
    List<Fix> fixes = new ArrayList<>();
    for (int row = 0; row < table.size() && !context.faults.full(); row++) {
      if (!table.blank(row, used) && table.isSound(row, used, context.faults)) {
        Place place = table.rowPlace(row);
        fixes.add(
            new Fix(
                new Position(
                    Degrees.read(table.text(row, latitude), place, Degrees.LATITUDE, context),
                    Degrees.read(table.text(row, longitude), place, Degrees.LONGITUDE, context)),
                Double.NaN,
                place,
                false));
      }
    }
    if (fixes.size() < 2 && context.faults.count() == 0) {
      context.fault(table.headingPlace(), Message.of("route.too_short"));
    }
    context.faults.throwIfAny();
    DataTable.unread(table.besides(used)).ifPresent(context.notices::add);
    return Route.bare(fixes).saying(List.copyOf(context.notices), List.of());
  }
}
