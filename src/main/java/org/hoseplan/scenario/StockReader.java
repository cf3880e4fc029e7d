package org.hoseplan.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hoseplan.files.Node;
import org.hoseplan.model.Stock;
import org.hoseplan.scenario.catalog.Catalog;
import org.hoseplan.scenario.catalog.TypeFamily;
import org.hoseplan.scenario.keys.BlockKeys;
import org.hoseplan.scenario.keys.Context;
import org.hoseplan.scenario.keys.Fields;
import org.hoseplan.scenario.keys.Key;
import org.hoseplan.scenario.steps.HoseStep;
import org.hoseplan.scenario.steps.PumpStep;
import org.hoseplan.units.Message;

/** Reads a scenario's 'stock' block. */
final class StockReader {
  private static final Key PUMPS = Key.of("pumps", Key.Form.OTHER, "{M8/8: 2, M16/8: 1}");
  private static final Key SECTIONS = Key.of("sections", Key.Form.OTHER, "{W75: 60}");

  static final Key STOCK =
      Key.nested(
          "stock",
          Key.Form.BLOCK,
          "{pumps: {M8/8: 2}, sections: {W75: 60}}",
          BlockKeys.of(Message.plain("'stock'"), PUMPS, SECTIONS));

  private StockReader() {}

  static Stock read(Fields scenario) {
    if (!scenario.has(STOCK)) {
      return Stock.NONE;
    }
    Fields stock = scenario.block(STOCK);
    return new Stock(counts(stock, PUMPS, PumpStep.TYPES), counts(stock, SECTIONS, HoseStep.TYPES));
  }

  private static Map<String, Integer> counts(Fields stock, Key key, TypeFamily family) {
    Context context = stock.context;
    Node node = stock.node(key);
    Map<String, Integer> counts = new LinkedHashMap<>();
    if (node instanceof Node.Mapping types) {
      for (Node.Entry entry : types.entries().values()) {
        Catalog.Found found = Catalog.of(context).find(family, entry.key(), context);
        double count =
            context.quantity(entry.value(), Key.whole(entry.key().text(), "2", 0, 1_000_000));
        if (found != null) {
          counts.put(found.name(), (int) count);
        }
      }
    } else if (node != null) {
      stock.fault(key, Message.of("step.stock_form", key.usage()));
    }
    return Collections.unmodifiableMap(counts);
  }
}
