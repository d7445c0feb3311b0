package dev.gatebook.bootstrap.command;

import java.io.PrintWriter;
import java.util.Locale;

/** Redraws itself on a terminal. Elsewhere it prints a line for each tenth. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter out;

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no isTerminal, and a wrong guess only redraws into a file.
    private final boolean terminal = System.console() != null;

    private String shown = "";

    ProgressBar(PrintWriter out) {
        this.out = out;
    }

    void show(String label, long done, long total) {
        long percent = total == 0 ? 100 : done * 100 / total;
        String step = label + (terminal ? done : percent / 10);
        if (!step.equals(shown)) {
            shown = step;
            int filled = (int) (percent * WIDTH / 100);
            out.printf(
                    Locale.ROOT,
                    "%s%-9s [%s%s] %3d%%%s",
                    terminal ? "\r" : "",
                    label,
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    percent,
                    terminal && percent < 100 ? "" : "\n");
            out.flush();
        }
    }
}
