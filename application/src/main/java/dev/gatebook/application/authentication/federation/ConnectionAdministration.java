package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.federation.ConnectionForm;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.IdentityProvider;
import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A tenant's connections. A client secret is write-only. */
@ApplicationService
public final class ConnectionAdministration {
    private static final int MAX_CONNECTIONS = 500;

    private final Ledger ledger;
    private final Connections connections;
    private final MetadataRefresh metadata;
    private final IdGenerator ids;

    public ConnectionAdministration(Ledger ledger, Connections connections, MetadataRefresh metadata, IdGenerator ids) {
        this.ledger = ledger;
        this.connections = connections;
        this.metadata = metadata;
        this.ids = ids;
    }

    public Mono<Page<ConnectionView>> list(RequestContext context, PageRequest page) {
        return connections
                .list(context.tenantId(), page)
                .map(found -> found.map(stored -> ConnectionView.of(context.tenant(), stored)));
    }

    public Mono<ConnectionView> read(RequestContext context, ConnectionId id) {
        return find(context, id).map(stored -> ConnectionView.of(context.tenant(), stored));
    }

    public Mono<ConnectionView> create(RequestContext context, ConnectionForm form) {
        ConnectionId id = new ConnectionId(ids.next(ConnectionId.PREFIX));
        Clearance clearance = clearanceOf(context);
        ConnectionTerms terms = form.check(id, clearance);
        return metadata.read(terms, form.metadataXml())
                .flatMap(upstream -> ledger.run(context.origin(), transaction -> {
                    transaction.require(
                            new FederationPrecondition.SlugFree(terms.slug()),
                            new Refusal(
                                    Refusal.Kind.CONFLICT,
                                    "slug_unavailable",
                                    "Another connection has this slug.",
                                    "slug"));
                    transaction.require(
                            new FederationPrecondition.ConnectionsAtMost(MAX_CONNECTIONS - 1),
                            Refusal.conflict(
                                    "too_many_connections", "A tenant may have " + MAX_CONNECTIONS + " connections."));
                    transaction.send(new IdentityProvider.Add(
                            id,
                            new ConnectionSetup(terms, upstream, keep(transaction, form.clientSecret())),
                            clearance));
                }))
                .then(read(context, id));
    }

    /** The secret is not sent to a new provider unless it is given again. */
    public Mono<ConnectionView> edit(RequestContext context, ConnectionId id, Patch<ConnectionForm> patch) {
        Clearance clearance = clearanceOf(context);
        return find(context, id)
                .map(StoredConnection::setup)
                .flatMap(before -> {
                    ConnectionForm form = ConnectionForm.of(before.terms(), patch);
                    ConnectionTerms terms = form.check(id, clearance);
                    boolean moves = form.metadataXml() != null
                            || !Objects.equals(terms.source(), before.terms().source());
                    boolean newSecret = patch.fields().contains("client_secret");
                    if (moves && before.secret() != null && !newSecret) {
                        throw Refusal.invalid("client_secret", "must be given again, or as null, with a new provider");
                    }
                    return (moves ? metadata.read(terms, form.metadataXml()) : Mono.just(before.upstream()))
                            .flatMap(upstream -> ledger.run(context.origin(), transaction -> {
                                Optional.ofNullable(before.secret())
                                        .filter(old -> newSecret)
                                        .ifPresent(transaction.vault()::destroy);
                                transaction.send(new IdentityProvider.Edit(
                                        id,
                                        before,
                                        new ConnectionSetup(
                                                terms,
                                                upstream,
                                                newSecret ? keep(transaction, form.clientSecret()) : before.secret()),
                                        clearance));
                            }));
                })
                .then(read(context, id));
    }

    public Mono<Void> delete(RequestContext context, ConnectionId id) {
        clearanceOf(context);
        return find(context, id)
                .flatMap(stored -> ledger.run(context.origin(), transaction -> {
                    transaction.send(new IdentityProvider.Delete(id, stored.setup()));
                    Optional.ofNullable(stored.setup().secret()).ifPresent(transaction.vault()::destroy);
                }));
    }

    public Mono<ConnectionView> refresh(RequestContext context, ConnectionId id) {
        return find(context, id)
                .flatMap(stored -> metadata.refresh(context.origin(), stored, false))
                .then(read(context, id));
    }

    private Mono<StoredConnection> find(RequestContext context, ConnectionId id) {
        return connections.find(context.tenantId(), id).switchIfEmpty(Mono.error(IdentityProvider.NOT_FOUND));
    }

    /** A connection of the tenant system can open the accounts of staff, and so any tenant. */
    private static Clearance clearanceOf(RequestContext context) {
        context.caller().authorityOverCredentials();
        if (context.tenant().slug().equals(Slug.SYSTEM)) {
            context.caller().requireOperator();
        }
        return context.caller().clearance();
    }

    private static @Nullable VaultRef keep(LedgerTransaction transaction, @Nullable Secret secret) {
        return secret == null
                ? null
                : transaction.vault().keep(Owner.TENANT, new Secret(Input.line("client_secret", secret.value(), 4000)));
    }
}
