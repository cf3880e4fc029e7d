package org.hoseplan.scenario.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoseplan.files.Dates;
import org.hoseplan.files.InputException;
import org.hoseplan.files.InputFile;
import org.hoseplan.files.Names;
import org.hoseplan.files.Node;
import org.hoseplan.files.Place;
import org.hoseplan.files.table.DataTable;
import org.hoseplan.files.table.Heading;
import org.hoseplan.geo.Position;
import org.hoseplan.model.map.WaterPoint;
import org.hoseplan.scenario.inspection.InspectionReader;
import org.hoseplan.scenario.inspection.States;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Degrees;
import org.hoseplan.scenario.steps.SourceStep;
import org.hoseplan.units.DecimalMark;
import org.hoseplan.units.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads the brigade's own list of sources. A table without a column of kinds is a register of
 * hydrants.
 */
final class SourceTable {
  /** Its columns, with their folded headings. */
  private enum Column {
    ID("id", "name nazwa oznaczenie bezeichnung kennung", "no nr number numer nummer"),
    KIND("kind rodzaj art", "type typ"),
    LATITUDE(String.join(" ", Degrees.LATITUDES)),
    LONGITUDE(String.join(" ", Degrees.LONGITUDES), "dlugosc lange laenge"),
    DATE("date tested testdate data databadania datum prufdatum pruefdatum"),
    VOID("void voidbecause powodniewaznosci grundderungultigkeit"),
    STATE("state condition stan stantechniczny zustand", "status"),
    STATIC("static staticpressure cisnieniestatyczne ruhedruck"),
    RESIDUAL("residual residualpressure cisnieniedynamiczne fliessdruck"),
    TEST_FLOW("flow testflow wydajnosc przeplyw durchfluss"),
    LIFT("lift suctionlift wysokoscssania saughohe saughoehe"),
    VOLUME("volume capacity pojemnosc objetosc volumen inhalt fassungsvermogen"),
    INFLOW("inflow doplyw zufluss zulauf");

    /** Sets of headings, the surest first. */
    private final String headings;

    Column(String... headings) {
      this.headings = String.join("|", headings);
    }

    Stream<Set<String>> headings() {
      return Arrays.stream(headings.split("\\|", -1)).map(names -> Set.of(names.split(" ", -1)));
    }
  }

  private static final Map<WaterPoint.Sort, Pattern> KINDS =
      Map.of(
          WaterPoint.Sort.HYDRANT,
              Pattern.compile(
                  "(fire|pillar|underground|(ue?ber|ober|unter)flur)?hydrant((nad|pod)ziemny)?"),
          WaterPoint.Sort.OPEN_WATER,
              Pattern.compile(
                  "openwater|pond|river|stream|lake|canal|suctionpoint|well|studnia|(loschwasser|losch)?brunnen|staw|rzeka|potok|jezioro|kanal|zbiornikotwarty|punktczerpania(wody)?|(losch(wasser)?)?teich|bach|fluss|see|saugstelle|offenesgewasser"),
          WaterPoint.Sort.TANK,
              Pattern.compile(
                  "(water)?tank|cistern|zbiornik(podziemny|przeciwpozarowy|ppoz)?|cysterna|zisterne|(loschwasser)?behalter"));

  private final DataTable table;
  private final Context context;
  private final Map<Column, Heading> columns = new EnumMap<>(Column.class);
  private final DecimalMark mark;
  private final boolean american;

  /** Columns that ask about its state, such as "In service". */
  private final List<Heading> asking;

  private SourceTable(DataTable table, boolean american, Context context) throws InputException {
    this.american = american;
    this.table = table;
    this.context = context;
    for (Column column : Column.values()) {
      Heading found = table.firstColumn(column.headings().toList(), List.copyOf(columns.values()));
      if (found != null) {
        columns.put(column, found);
      }
    }
    asking =
        table.besides(columns.values()).stream()
            .filter(heading -> States.asks(heading.typed()))
            .toList();
    mark =
        table.decimalMark(
            Arrays.stream(WaterPoint.Figure.values())
                .flatMap(figure -> Stream.ofNullable(columns.get(Column.valueOf(figure.name()))))
                .toList());
  }

  private static boolean has(List<Heading> row, Column column) {
    return column.headings().anyMatch(names -> DataTable.has(row, names));
  }

  static SourceList read(InputFile file, boolean american, Context context) throws InputException {
    String shown = context.inputs.folder.shown(file.name());
    SourceTable list =
        new SourceTable(
            DataTable.read(
                file.content(),
                shown,
                row -> has(row, Column.LATITUDE) && has(row, Column.LONGITUDE),
                Message.of("sources.wanted")),
            american,
            context);
    Map<String, Place> places = new HashMap<>();
    List<WaterPoint> points =
        list.hasKinds()
            ? list.points(places)
            : RegisterWater.of(InspectionReader.register(file, american, context), context);
    context.faults.throwIfAny();
    return new SourceList(file, points, places, List.copyOf(context.notices));
  }

  /**
   * A register may have a column of types too, but it has nothing for other water than hydrants.
   */
  private boolean hasKinds() {
    Heading kind = columns.get(Column.KIND);
    return kind != null
        && (kind.name().equals("kind")
            || columns.containsKey(Column.LIFT)
            || columns.containsKey(Column.VOLUME)
            || IntStream.range(0, table.size())
                .mapToObj(this::sort)
                .anyMatch(sort -> sort != null && sort != WaterPoint.Sort.HYDRANT));
  }

  private String text(int row, Column column) {
    Heading heading = columns.get(column);
    return heading == null || table.text(row, heading).matches("[-–—]")
        ? ""
        : table.text(row, heading);
  }

  private Node.Scalar cell(int row, Column column) {
    return table.cell(row, Objects.requireNonNull(columns.get(column)), mark);
  }

  private WaterPoint.@Nullable Sort sort(int row) {
    return Arrays.stream(WaterPoint.Sort.values())
        .filter(
            sort ->
                Objects.requireNonNull(KINDS.get(sort))
                    .matcher(Names.fold(text(row, Column.KIND)).replace(".", ""))
                    .matches())
        .findAny()
        .orElse(null);
  }

  private List<WaterPoint> points(Map<String, Place> places) throws InputException {
    if (!columns.containsKey(Column.ID)) {
      throw new InputException(
          table.headingPlace(), Message.of("table.no_heading", Message.of("sources.wanted")));
    }
    context.notices.addAll(table.notices());
    context.notices.addAll(table.hidden(columns.values()));
    DataTable.unread(
            table.besides(Stream.concat(columns.values().stream(), asking.stream()).toList()))
        .ifPresent(context.notices::add);
    List<WaterPoint> points = new ArrayList<>();
    for (int row = 0; row < table.size() && !context.faults.full(); row++) {
      if (!table.blank(row, columns.values())
          && table.isSound(row, columns.values(), context.faults)) {
        String id = text(row, Column.ID);
        Place first = id.isEmpty() ? null : places.putIfAbsent(id, table.rowPlace(row));
        WaterPoint.Sort sort = sort(row);
        if (id.isEmpty() || first != null) {
          context.fault(
              cell(row, Column.ID).place(),
              first == null
                  ? Message.of("cases.no_id")
                  : Message.of("sources.same_id", id, first.line()));
        } else if (sort == null) {
          context.fault(
              cell(row, Column.KIND).place(),
              Message.of("sources.no_kind", text(row, Column.KIND)));
        } else {
          points.add(point(row, id, sort));
        }
      }
    }
    return points;
  }

  private WaterPoint point(int row, String id, WaterPoint.Sort sort) throws InputException {
    String worst =
        Stream.concat(
                Stream.of(text(row, Column.STATE)),
                asking.stream()
                    .map(heading -> States.answer(heading.typed(), table.text(row, heading))))
            .max(Comparator.comparing(words -> RegisterWater.state(States.of(words))))
            .orElseThrow();
    WaterPoint.State stated = RegisterWater.state(States.of(worst));
    boolean voided = stated == WaterPoint.State.READY && !text(row, Column.VOID).isEmpty();
    WaterPoint.State state = voided ? WaterPoint.State.UNSURE : stated;
    Map<WaterPoint.Figure, Double> figures = new EnumMap<>(WaterPoint.Figure.class);
    for (WaterPoint.Figure figure : WaterPoint.Figure.values()) {
      Column column = Column.valueOf(figure.name());
      if (text(row, column).isEmpty() || state == WaterPoint.State.OUT_OF_ORDER) {
        continue;
      }
      if (sort.figures().contains(figure)) {
        figures.put(figure, context.quantity(cell(row, column), SourceStep.keyOf(figure)));
      } else {
        context.fault(
            cell(row, column).place(),
            Message.of(
                "sources.other_kind",
                sort.key(),
                sort.figures().stream()
                    .map(WaterPoint.Figure::key)
                    .collect(Collectors.joining(", "))));
      }
    }
    if (figures.getOrDefault(WaterPoint.Figure.RESIDUAL, Double.NaN)
        >= figures.getOrDefault(WaterPoint.Figure.STATIC, Double.NaN)) {
      context.fault(cell(row, Column.RESIDUAL).place(), Message.of("step.no_drop"));
    }
    Position position =
        new Position(
            Degrees.read(
                text(row, Column.LATITUDE),
                cell(row, Column.LATITUDE).place(),
                Degrees.LATITUDE,
                context),
            Degrees.read(
                text(row, Column.LONGITUDE),
                cell(row, Column.LONGITUDE).place(),
                Degrees.LONGITUDE,
                context));
    return new WaterPoint(
        id,
        sort,
        position.rounded(),
        WaterPoint.Origin.LIST,
        state,
        figures,
        voided ? text(row, Column.VOID) : state == WaterPoint.State.READY ? "" : worst,
        text(row, Column.DATE).isEmpty() ? null : Dates.parse(cell(row, Column.DATE), american));
  }
}
