package dev.gatebook.rest.inbound.shared.envelope;

import dev.gatebook.application.shared.paging.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The envelope of a list. */
public record Many<T>(List<T> data, Meta meta) {
    record Meta(@Nullable String nextCursor, int limit) {}

    public static <T> Many<T> of(Page<T> page) {
        return new Many<>(page.items(), new Meta(page.nextCursor(), page.limit()));
    }

    /** For a list that is short enough to need no pages. */
    public static <T> Many<T> whole(List<T> all) {
        return of(new Page<>(all, null, all.size()));
    }
}
