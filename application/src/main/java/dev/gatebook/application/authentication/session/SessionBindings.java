package dev.gatebook.application.authentication.session;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Ties a session to the address and the device that started it. Each use that fits restarts its idle time. */
@ApplicationService
public final class SessionBindings {
    public static final Refusal INVALID =
            Refusal.unauthenticated("invalid_session", "The header X-Session-Id must name this token's live session.");
    public static final Refusal EXPIRED = Refusal.unauthenticated("session_expired", "The session has expired.");
    private static final Refusal OTHER_ADDRESS =
            Refusal.forbidden("ip_mismatch", "This session is bound to another address.");
    private static final Refusal OTHER_DEVICE =
            Refusal.forbidden("device_not_trusted", "This session is bound to another device.");

    /** The network is an IPv4 address or an IPv6 /64. The device's id is the client's own word. */
    public record Binding(
            @StoredAs("network") @Nullable String network,
            @StoredAs("user_agent") @Nullable String userAgent,
            @StoredAs("device_id") @Nullable String deviceId) {}

    /** The trust is the keyed hash of a trusted device's secret, if the session has shown one. */
    public record StoredBinding(
            @StoredAs("binding") Personal<Binding> binding,
            @StoredAs("trust") @Nullable Fingerprint trust,
            @StoredAs("until") Instant until) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final Sessions sessions;
    private final LiveSessions live;

    public SessionBindings(Ledger ledger, TransientRecords transientRecords, Sessions sessions, LiveSessions live) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.sessions = sessions;
        this.live = live;
    }

    public static void bind(
            LedgerTransaction transaction,
            RequestContext context,
            SessionRecord session,
            @Nullable String deviceId,
            @Nullable Fingerprint trust) {
        Request.Sender sender = requireNonNull(context.request().sender());
        Instant until = session.startedAt().plus(session.limits().max());
        transaction
                .transients()
                .put(
                        recordOf(session.id()),
                        new StoredBinding(
                                new Personal<>(
                                        Owner.user(session.userId()),
                                        new Binding(context.request().network(), sender.userAgent(), deviceId)),
                                trust,
                                until),
                        until);
    }

    public static StoredBinding trust(LedgerTransaction transaction, SessionId session, Fingerprint trust) {
        StoredBinding kept = Optional.ofNullable(transaction.transients().read(recordOf(session)))
                .orElseThrow(() -> EXPIRED);
        transaction
                .transients()
                .put(recordOf(session), new StoredBinding(kept.binding(), trust, kept.until()), kept.until());
        return kept;
    }

    public Mono<StoredBinding> of(TenantContext tenant, SessionId session) {
        return transientRecords.peek(tenant.id(), recordOf(session));
    }

    /** A refresh need not name the session, but must not name another. */
    public Mono<Void> require(Request request, TenantContext tenant, SessionId id, boolean mustName) {
        Request.Named named = request.named();
        if (named.sessionId() == null ? mustName : !named.sessionId().equals(id.value())) {
            return Mono.error(INVALID);
        }
        Request.Sender sender = requireNonNull(request.sender());
        return of(tenant, id)
                .mapNotNull(kept -> kept.binding().value())
                .switchIfEmpty(Mono.error(EXPIRED))
                .flatMap(binding -> {
                    if (!Objects.equals(binding.network(), request.network())) {
                        throw OTHER_ADDRESS;
                    }
                    if (!Objects.equals(binding.userAgent(), sender.userAgent())
                            || (named.deviceId() != null && !named.deviceId().equals(binding.deviceId()))) {
                        throw OTHER_DEVICE;
                    }
                    return touch(request, tenant, id);
                });
    }

    public Mono<Void> touch(Request request, TenantContext tenant, SessionId id) {
        return sessions.find(tenant.id(), id)
                .filterWhen(session -> live.wantsTouch(tenant, session))
                .flatMap(session -> ledger.run(
                        Origin.ofSystem(request.id(), tenant.id()),
                        transaction -> live.touch(transaction, tenant, id)));
    }

    private static TransientRecord<StoredBinding> recordOf(SessionId session) {
        return new TransientRecord<>("binding", session.value(), StoredBinding.class);
    }
}
