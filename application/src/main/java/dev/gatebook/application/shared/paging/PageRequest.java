package dev.gatebook.application.shared.paging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Asks for the items after a key, in a stable order. */
public record PageRequest(@Nullable String after, int limit) {
    public static final Pattern USER_IDS = idsWith(UserId.PREFIX);

    /** The pattern describes the keys of the list, so that a cursor from elsewhere is refused. */
    public static PageRequest parse(@Nullable String cursor, @Nullable Integer limit, Pattern keys) {
        return parse(cursor, limit, keys, 250);
    }

    public static PageRequest parse(@Nullable String cursor, @Nullable Integer limit, Pattern keys, int maxLimit) {
        int size = Input.between("limit", requireNonNullElse(limit, 50), 1, maxLimit);
        if (cursor == null || cursor.isEmpty()) {
            return new PageRequest(null, size);
        }
        try {
            String key = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
            if (keys.matcher(key).matches()) {
                return new PageRequest(key, size);
            }
        } catch (IllegalArgumentException notBase64) {
            // Refused below.
        }
        throw Refusal.invalid("invalid_cursor", "cursor", "must be a next_cursor of this list");
    }

    public static Pattern idsWith(String prefix) {
        return Pattern.compile(prefix + "[0-9A-Z]{26}");
    }

    public static String cursor(String key) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(key.getBytes(UTF_8));
    }

    /** One more than the page holds, which tells whether another page follows. */
    public int rowsToFetch() {
        return limit + 1;
    }

    public <T> Page<T> page(List<T> fetched, Function<T, String> key) {
        return fetched.size() <= limit
                ? new Page<>(fetched, null, limit)
                : new Page<>(fetched.subList(0, limit), cursor(key.apply(fetched.get(limit - 1))), limit);
    }

    /** Every item of a list, read a page at a time as they are asked for. */
    public static <T> Flux<T> all(Function<PageRequest, Mono<Page<T>>> list, Function<T, String> key) {
        int size = 500;
        return list.apply(new PageRequest(null, size))
                .expand(page -> page.items().size() < size
                        ? Mono.empty()
                        : list.apply(new PageRequest(key.apply(page.items().get(size - 1)), size)))
                .flatMapIterable(Page::items, 1);
    }
}
