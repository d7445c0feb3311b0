package dev.gatebook.application.directory.user;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;

/** No two users of a tenant share an email, a phone or a username. */
public final class UniqueNames {
    public static final String TAKEN = "user_exists";

    private UniqueNames() {}

    public static Refusal taken(Identifier identifier) {
        String field = identifier.kind().value();
        return new Refusal(Refusal.Kind.CONFLICT, TAKEN, "A user with this " + field + " already exists.", field);
    }

    public static void claim(LedgerTransaction transaction, List<Identifier> identifiers) {
        for (Identifier identifier : identifiers) {
            transaction.require(IdentifierFree.of(identifier), taken(identifier));
        }
    }
}
