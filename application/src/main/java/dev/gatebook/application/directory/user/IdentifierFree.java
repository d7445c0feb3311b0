package dev.gatebook.application.directory.user;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.identity.Identifier;
import java.util.List;

/** No user of the tenant has the identifier. */
public sealed interface IdentifierFree extends Precondition {
    Identifier identifier();

    @Override
    default List<String> subjects() {
        return List.of(identifier().value());
    }

    record OfEmail(Identifier identifier) implements IdentifierFree {}

    record OfPhone(Identifier identifier) implements IdentifierFree {}

    record OfUsername(Identifier identifier) implements IdentifierFree {}

    @Override
    default boolean claimsSubjects() {
        return true;
    }

    static IdentifierFree of(Identifier identifier) {
        return switch (identifier.kind()) {
            case EMAIL -> new OfEmail(identifier);
            case PHONE -> new OfPhone(identifier);
            case USERNAME -> new OfUsername(identifier);
        };
    }
}
