package dev.gatebook.application.directory.message;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import org.jspecify.annotations.Nullable;

/** A letter on its way. The id stays the same over retries, and the owner is whose erasure removes it. */
public record Mail(String id, Owner owner, Email to, String brand, MessageText letter, Style style) {

    /** The accent is a colour such as #0f6b5c. */
    public record Style(
            String language,
            @Nullable String accent,
            @Nullable String logoUrl) {}
}
