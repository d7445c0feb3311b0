package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.LocalDate;

/** Whose key encrypts a personal value. Destroying that key erases the value wherever it is stored. */
public record Owner(
        @StoredAs("kind") Kind kind, @StoredAs("name") String name) {
    /** For what belongs to the tenant itself and lasts as long as it does. */
    public static final Owner TENANT = new Owner(Kind.TENANT, "tenant");

    /** For a user who never was, or whose key is destroyed. */
    public static final Refusal NO_SUCH_USER = Refusal.notFound("user_not_found", "There is no such user.");

    public enum Kind implements Choice {
        USER,
        IDENTIFIER,
        TENANT,
        DAY
    }

    public static Owner user(UserId id) {
        return new Owner(Kind.USER, id.value());
    }

    /** For someone known only by an identifier that matches no user. */
    public static Owner identifier(Fingerprint identifier) {
        return new Owner(Kind.IDENTIFIER, identifier.value());
    }

    /** For a member of staff in a tenant that they work in. Their account's own key is in another chain. */
    public static Owner staff(UserId id) {
        return new Owner(Kind.IDENTIFIER, id.value());
    }

    /** For requests that concern no person. A key for each day stays far below AES-GCM's limit on random nonces. */
    public static Owner day(LocalDate day) {
        return new Owner(Kind.DAY, day.toString());
    }

    /** Whether its name means nobody else on any other chain. */
    public boolean isOfItsChainAlone() {
        return kind == Kind.USER || (kind == Kind.IDENTIFIER && !Ulid.isId(UserId.PREFIX, name));
    }
}
