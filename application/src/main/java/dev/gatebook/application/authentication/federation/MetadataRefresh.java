package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.IdentityProvider;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads providers' metadata: for a new connection, on demand, and each hour. A failure leaves what is known in force. */
@ApplicationService
public final class MetadataRefresh implements ScheduledTask {
    private static final System.Logger LOG = System.getLogger(MetadataRefresh.class.getName());
    private static final int CALLS_AT_ONCE = 8;

    private final Ledger ledger;
    private final Connections connections;
    private final OAuthUpstreams oauth;
    private final SamlUpstreams saml;
    private final Outbound outbound;
    private final IdGenerator ids;

    public MetadataRefresh(
            Ledger ledger,
            Connections connections,
            OAuthUpstreams oauth,
            SamlUpstreams saml,
            Outbound outbound,
            IdGenerator ids) {
        this.ledger = ledger;
        this.connections = connections;
        this.oauth = oauth;
        this.saml = saml;
        this.outbound = outbound;
        this.ids = ids;
    }

    Mono<ProviderMetadata> read(ConnectionTerms terms, @Nullable String xml) {
        HttpUrl source = terms.source();
        String field = terms.type() == ConnectionKind.SAML ? "metadata_url" : "issuer";
        if (source == null) {
            return Mono.fromSupplier(
                    () -> saml.readMetadata("metadata_xml", Input.required("metadata_url or metadata_xml", xml)));
        }
        return (terms.type() == ConnectionKind.SAML
                        ? outbound.get(source).map(text -> saml.readMetadata(field, text))
                        : oauth.discover(terms))
                .onErrorMap(
                        Outbound.Failure.class,
                        failure -> Refusal.invalid("upstream_unreachable", field, "cannot be read")
                                .adding(failure.getMessage()));
    }

    Mono<Void> refresh(Origin origin, StoredConnection stored, boolean scheduled) {
        HttpUrl source = stored.terms().source();
        return source == null
                ? Mono.error(Refusal.malformed(
                        "not_applicable", "This connection's metadata was given as XML. Send new XML instead."))
                : read(stored.terms(), null)
                        .flatMap(upstream -> ledger.run(
                                origin,
                                transaction -> transaction.send(
                                        new IdentityProvider.Refresh(stored.id(), source, upstream, scheduled))));
    }

    @Override
    public String name() {
        return "refresh_metadata";
    }

    @Override
    public Duration interval() {
        return Duration.ofHours(1);
    }

    @Override
    public Mono<Void> run() {
        return PageRequest.all(connections::inUse, stored -> stored.id().value())
                .filter(stored -> stored.terms().source() != null)
                .flatMap(
                        stored -> refresh(Origin.ofSystem(ids.next(JobId.PREFIX), stored.tenantId()), stored, true)
                                .doOnError(
                                        Refusal.class,
                                        refusal -> LOG.log(
                                                System.Logger.Level.WARNING,
                                                "The metadata of {0} was not refreshed: {1}",
                                                stored.id().value(),
                                                refusal.getMessage()))
                                .onErrorComplete(Refusal.class),
                        CALLS_AT_ONCE)
                .then();
    }
}
