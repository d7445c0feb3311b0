package dev.gatebook.rest.inbound.shared.file;

import java.util.regex.Pattern;

/** A cell that a spreadsheet would run gets an apostrophe in front, which an import takes off again. */
public final class Formulas {
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\\t\\r\uFF1D\uFF0B\uFF0D\uFF20]");

    private Formulas() {}

    static String defuse(String cell) {
        return RISKY.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    public static String restore(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
