package dev.gatebook.domain.authentication.federation;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A connection. Whoever decides what it believes could sign in as its users, so that needs the scope {@code *}. */
public class IdentityProvider {
    public static final Refusal NOT_FOUND = Refusal.notFound("connection_not_found", "There is no such connection.");
    private static final Refusal CHANGED =
            Refusal.conflict("connection_changed", "The connection has just changed. Please try again.");

    public record Add(ConnectionId connectionId, ConnectionSetup setup, Clearance clearance) implements Command {}

    /** Reading metadata takes a call, so an edit is worked out beforehand, from what it expects to find. */
    public record Edit(
            @TargetAggregateIdentifier ConnectionId connectionId,
            ConnectionSetup expected,
            ConnectionSetup wanted,
            Clearance clearance)
            implements Command {}

    /** A scheduled one is recorded only if it finds a change. */
    public record Refresh(
            @TargetAggregateIdentifier ConnectionId connectionId,
            HttpUrl source,
            ProviderMetadata upstream,
            boolean scheduled)
            implements Command {}

    public record Delete(@TargetAggregateIdentifier ConnectionId connectionId, ConnectionSetup expected)
            implements Command {}

    @AggregateIdentifier
    @Nullable
    ConnectionId id;

    private @Nullable ConnectionSetup setup;

    IdentityProvider() {}

    @CommandHandler
    IdentityProvider(Add command) {
        requireMayTrust(null, command.setup().terms(), command.clearance());
        apply(new ConnectionEvent.Added(command.connectionId(), command.setup()));
    }

    @CommandHandler
    void edit(Edit command) {
        ConnectionSetup before = asExpected(command.expected());
        ConnectionSetup after = command.wanted();
        requireMayTrust(
                before.terms().enabled() || !after.terms().enabled() ? before.terms() : null,
                after.terms(),
                command.clearance());
        if (!after.terms().believesAs(before.terms()) || !after.upstream().equals(before.upstream())) {
            command.clearance().require(Clearance.EVERY_SCOPE, "the provider, or of how it names users,");
        }
        if (!after.equals(before)) {
            apply(new ConnectionEvent.Updated(command.connectionId(), before, after));
        }
        if (before.terms().enabled() && !after.terms().enabled()) {
            apply(new ConnectionEvent.Disabled(
                    command.connectionId(), after.terms().name()));
        }
    }

    @CommandHandler
    void refresh(Refresh command) {
        ConnectionSetup before = existing();
        if (!command.source().equals(before.terms().source())) {
            throw CHANGED;
        }
        if (!command.upstream().issuer().equals(before.upstream().issuer())) {
            throw Refusal.conflict(
                    "issuer_changed",
                    "The metadata now names another issuer, whose users would be other people. Edit the connection, or add a new one.");
        }
        boolean changed = !command.upstream().equals(before.upstream());
        if (changed || !command.scheduled()) {
            apply(new ConnectionEvent.Refreshed(
                    command.connectionId(),
                    new ConnectionSetup(before.terms(), command.upstream(), before.secret()),
                    changed));
        }
    }

    @CommandHandler
    void delete(Delete command) {
        apply(new ConnectionEvent.Deleted(
                command.connectionId(), asExpected(command.expected()).terms().name()));
    }

    /** The earlier terms are null where none were in force. */
    private static void requireMayTrust(@Nullable ConnectionTerms before, ConnectionTerms terms, Clearance clearance) {
        if (!terms.trustedDomains().isEmpty()
                && (before == null || !before.trustedDomains().containsAll(terms.trustedDomains()))) {
            clearance.require(Clearance.EVERY_SCOPE, "trusted_domains");
        }
        if (terms.verifyEmails() && (before == null || !before.verifyEmails())) {
            clearance.require(Clearance.EVERY_SCOPE, "verify_emails");
        }
        // Without lists, a provider that verifies addresses does so for every domain.
        if (before == null
                ? !terms.domains().isEmpty()
                : !before.domains().equals(terms.domains())
                        || !before.trustedDomains().equals(terms.trustedDomains())) {
            clearance.require(Clearance.EVERY_SCOPE, "domains");
        }
        if (!terms.backEndMapping().isEmpty()
                && (before == null
                        || !before.backEndMapping().equals(terms.backEndMapping())
                        || (terms.updateUsers() && !before.updateUsers()))) {
            clearance.require(Clearance.EVERY_SCOPE, "mapping");
        }
    }

    private ConnectionSetup asExpected(ConnectionSetup expected) {
        if (!existing().equals(expected)) {
            throw CHANGED;
        }
        return expected;
    }

    private ConnectionSetup existing() {
        return Optional.ofNullable(setup).orElseThrow(() -> NOT_FOUND);
    }

    @EventSourcingHandler
    void on(ConnectionEvent.Added event) {
        id = event.connectionId();
        setup = event.setup();
    }

    @EventSourcingHandler
    void on(ConnectionEvent.Updated event) {
        setup = event.after();
    }

    @EventSourcingHandler
    void on(ConnectionEvent.Refreshed event) {
        setup = event.setup();
    }

    @EventSourcingHandler
    void on(ConnectionEvent.Deleted event) {
        setup = null;
    }
}
