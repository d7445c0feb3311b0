package dev.gatebook.rest.inbound.console.view;

import dev.gatebook.domain.shared.value.Choice;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A piece of text in a table or a list of facts, or some buttons. */
public record Cell(String text, Style style, @Nullable String href, List<Form> buttons) {

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneOffset.UTC);

    public enum Style implements Choice {
        PLAIN,
        NAME,
        CODE,
        TIME,
        QUIET,
        GOOD,
        BAD,
        NEUTRAL
    }

    private static final Set<String> GOOD =
            Set.of("active", "enabled", "success", "completed", "live", "resolved", "passed", "done", "yes");
    private static final Set<String> BAD =
            Set.of("disabled", "failure", "failed", "suspended", "open", "revoked", "denied", "block", "failing");

    public static Cell of(String text) {
        return new Cell(text, Style.PLAIN, null, List.of());
    }

    public static Cell code(String text) {
        return new Cell(text, Style.CODE, null, List.of());
    }

    public static Cell quiet(String text) {
        return new Cell(text, Style.QUIET, null, List.of());
    }

    public static Cell link(String text, String href) {
        return of(text).to(href);
    }

    /** In UTC. */
    public static Cell time(String instant) {
        return new Cell(instant.isEmpty() ? "" : TIME.format(Instant.parse(instant)), Style.TIME, null, List.of());
    }

    public static Cell state(String word) {
        return new Cell(
                word.replace('_', ' '),
                GOOD.contains(word) ? Style.GOOD : BAD.contains(word) ? Style.BAD : Style.NEUTRAL,
                null,
                List.of());
    }

    public static Cell buttons(Form... forms) {
        return new Cell("", Style.PLAIN, null, List.of(forms));
    }

    public Cell to(@Nullable String place) {
        return new Cell(text, style, place, buttons);
    }
}
