package dev.gatebook.application.directory.message;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** A mail on its way. The id stays the same over retries, and the owner is whose erasure removes it. */
public record Mail(
        @StoredAs("id") String id,
        @StoredAs("owner") Owner owner,
        @StoredAs("to") Email to,
        @StoredAs("brand") String brand,
        @StoredAs("letter") MailContent wording,
        @StoredAs("style") Style style) {

    /** The accent is a colour such as #0f6b5c. */
    public record Style(
            @StoredAs("language") String language,
            @StoredAs("accent") @Nullable String accent,
            @StoredAs("logo_url") @Nullable String logoUrl) {}
}
