package org.hoseplan.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hoseplan.batch.Batch;
import org.hoseplan.language.Language;
import org.jspecify.annotations.Nullable;

/** Shows how a long run gets on: a bar on a terminal, and plain lines anywhere else. */
final class ProgressLine implements Batch.Progress, AutoCloseable {
  /** A run of fewer reports is over before progress is of any use. */
  private static final int WORTH_SHOWING = 20;

  private static final int LINE_EVERY = 100;
  private static final int BAR_WIDTH = 72;

  private final PrintWriter out;
  private final boolean terminal = Terminal.present();
  private int total;
  private int done;
  private @Nullable ProgressBar bar;

  private final Language language;

  ProgressLine(int files, PrintWriter out, Language language) {
    this.language = language;
    this.out = out;
    this.total = files;
  }

  @Override
  public synchronized void more(int reports) {
    total += reports;
  }

  @Override
  public synchronized void done() {
    done++;
    if (terminal && total >= WORTH_SHOWING) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(language.say("console.reports"))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(this::redraw, BAR_WIDTH))
                .build();
      }
      bar.maxHint(total).stepTo(done);
    } else if (done % LINE_EVERY == 0) {
      out.println(language.say("console.progress", done, total));
    }
  }

  private void redraw(String line) {
    out.print("\r" + line);
    out.flush();
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      redraw(" ".repeat(BAR_WIDTH) + "\r");
    }
  }
}
