package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** Who caused an entry. */
public record Actor(
        @StoredAs("type") Type type,
        @StoredAs("id") @Nullable String id) {
    public static final Actor ANONYMOUS = new Actor(Type.ANONYMOUS, null);
    public static final Actor SYSTEM = new Actor(Type.SYSTEM, null);

    public enum Type implements Choice {
        USER,
        APPLICATION,
        API_KEY,
        OPERATOR,
        STAFF,
        SYSTEM,
        ANONYMOUS
    }

    public static Actor user(UserId id) {
        return new Actor(Type.USER, id.value());
    }

    public static Actor staff(UserId id) {
        return new Actor(Type.STAFF, id.value());
    }

    public static Actor application(ApplicationId id) {
        return new Actor(Type.APPLICATION, id.value());
    }
}
