package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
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
public final class ConnectionAdministration {
    private static final int MAX_CONNECTIONS = 500;

    private final Ledger ledger;
    private final Connections connections;
    private final MetadataRefresh metadata;
    private final Mint mint;

    public ConnectionAdministration(Ledger ledger, Connections connections, MetadataRefresh metadata, Mint mint) {
        this.ledger = ledger;
        this.connections = connections;
        this.metadata = metadata;
        this.mint = mint;
    }

    public Mono<Page<ConnectionView>> list(RequestContext call, PageRequest page) {
        return connections
                .list(call.tenantId(), page)
                .map(found -> found.map(stored -> ConnectionView.of(call.tenant(), stored)));
    }

    public Mono<ConnectionView> read(RequestContext call, ConnectionId id) {
        return find(call, id).map(stored -> ConnectionView.of(call.tenant(), stored));
    }

    public Mono<ConnectionView> create(RequestContext call, ConnectionForm form) {
        ConnectionId id = new ConnectionId(mint.id(ConnectionId.PREFIX));
        Clearance clearance = clearanceOf(call);
        ConnectionTerms terms = form.check(id, clearance);
        return metadata.read(terms, form.metadataXml())
                .flatMap(upstream -> ledger.run(call.origin(), write -> {
                    write.require(
                            Precondition.Kind.CONNECTION_SLUG_FREE.of(terms::slug),
                            new Refusal(
                                    Refusal.Kind.CONFLICT,
                                    "slug_unavailable",
                                    "Another connection has this slug.",
                                    "slug"));
                    write.require(
                            Precondition.Kind.CONNECTIONS_AT_MOST.of(() -> Integer.toString(MAX_CONNECTIONS - 1)),
                            Refusal.conflict(
                                    "too_many_connections", "A tenant may have " + MAX_CONNECTIONS + " connections."));
                    write.send(new IdentityProvider.Add(
                            id, new ConnectionSetup(terms, upstream, keep(write, form.clientSecret())), clearance));
                }))
                .then(read(call, id));
    }

    /** The secret is not sent to a new provider unless it is given again. */
    public Mono<ConnectionView> edit(RequestContext call, ConnectionId id, Patch<ConnectionForm> patch) {
        Clearance clearance = clearanceOf(call);
        return find(call, id)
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
                            .flatMap(upstream -> ledger.run(call.origin(), write -> {
                                Optional.ofNullable(before.secret())
                                        .filter(old -> newSecret)
                                        .ifPresent(write::destroy);
                                write.send(new IdentityProvider.Edit(
                                        id,
                                        before,
                                        new ConnectionSetup(
                                                terms,
                                                upstream,
                                                newSecret ? keep(write, form.clientSecret()) : before.secret()),
                                        clearance));
                            }));
                })
                .then(read(call, id));
    }

    public Mono<Void> delete(RequestContext call, ConnectionId id) {
        clearanceOf(call);
        return find(call, id)
                .flatMap(stored -> ledger.run(call.origin(), write -> {
                    write.send(new IdentityProvider.Delete(id, stored.setup()));
                    Optional.ofNullable(stored.setup().secret()).ifPresent(write::destroy);
                }));
    }

    public Mono<ConnectionView> refresh(RequestContext call, ConnectionId id) {
        return find(call, id)
                .flatMap(stored -> metadata.refresh(call.origin(), stored, false))
                .then(read(call, id));
    }

    private Mono<StoredConnection> find(RequestContext call, ConnectionId id) {
        return connections.find(call.tenantId(), id).switchIfEmpty(Mono.error(IdentityProvider.NOT_FOUND));
    }

    /** A connection of the tenant system can open the accounts of staff, and so any tenant. */
    private static Clearance clearanceOf(RequestContext call) {
        call.caller().authorityOverCredentials();
        if (call.tenant().slug().equals(Slug.SYSTEM)) {
            call.caller().requireOperator();
        }
        return call.caller().clearance();
    }

    private static @Nullable VaultRef keep(LedgerTransaction write, @Nullable Secret secret) {
        return secret == null
                ? null
                : write.keep(Owner.TENANT, new Secret(Input.line("client_secret", secret.value(), 4000)));
    }
}
