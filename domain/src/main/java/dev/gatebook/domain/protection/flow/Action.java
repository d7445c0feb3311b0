package dev.gatebook.domain.protection.flow;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import org.jspecify.annotations.Nullable;

/** An action's draft, and the version that flows run. Version 0 has never been published. The secret signs its calls. */
public record Action(
        @StoredAs("id") ActionId id,
        @StoredAs("draft") ActionDefinition draft,
        @StoredAs("published") @Nullable ActionDefinition published,
        @StoredAs("version") int version,
        @StoredAs("secret") @Nullable VaultRef secret) {

    public static final Refusal NOT_FOUND = Refusal.notFound("action_not_found", "There is no such action.");

    /** One definition, ready to run. */
    public record Version(
            ActionId id,
            int number,
            ActionDefinition definition,
            @Nullable VaultRef secret) {}

    public Version live() {
        return new Version(id, version, requireNonNull(published), secret);
    }

    public Version trial() {
        return new Version(id, 0, draft, secret);
    }
}
