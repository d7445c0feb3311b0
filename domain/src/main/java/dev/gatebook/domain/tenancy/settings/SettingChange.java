package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a tenant had set and now has, each null where it follows the default.
 *
 * @param standard the default of the time, so that a later one does not alter what the entry shows
 */
public record SettingChange(
        @StoredAs("from") @Nullable Object from,
        @StoredAs("to") @Nullable Object to,
        @StoredAs("standard") @Nullable Object standard) {
    Change inForce() {
        return new Change(from == null ? standard : from, to == null ? standard : to);
    }

    boolean altersValueInForce() {
        Change inForce = inForce();
        return !Objects.equals(inForce.from(), inForce.to());
    }
}
