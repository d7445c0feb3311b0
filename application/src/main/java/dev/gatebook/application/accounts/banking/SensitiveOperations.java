package dev.gatebook.application.accounts.banking;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.trust.TrustedDevices;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A bank's back end asks whether a bound session may do something sensitive, and its customer answers with a second factor. */
@ApplicationService
public final class SensitiveOperations {

    /** With no time, it is the device that is trusted. */
    public record Cleared(UserId userId, @Nullable Instant elevatedUntil) {}

    private final BankStepUp stepUp;
    private final Sessions sessions;
    private final LiveSessions live;
    private final SessionBindings bindings;
    private final Families families;
    private final TrustedDevices devices;
    private final Clock clock;

    public SensitiveOperations(
            Sessions sessions,
            LiveSessions live,
            SessionBindings bindings,
            Families families,
            TrustedDevices devices,
            Clock clock,
            BankStepUp stepUp) {
        this.stepUp = stepUp;
        this.sessions = sessions;
        this.live = live;
        this.bindings = bindings;
        this.families = families;
        this.devices = devices;
        this.clock = clock;
    }

    /** The back end has its own address, so the session's binding is not asked of it. Its question counts as use. */
    public Mono<Cleared> require(RequestContext context, SurfacePolicy policy, @Nullable String operation) {
        Input.line("operation", operation, 200);
        TenantContext tenant = context.tenant();
        return Mono.justOrEmpty(context.request().named().sessionId())
                .filter(id -> Ulid.isId(SessionId.PREFIX, id))
                .flatMap(id -> sessions.find(tenant.id(), new SessionId(id)))
                .filter(session -> session.state() == SessionState.ACTIVE)
                .delayUntil(session -> live.isAlive(tenant, session)
                        .flatMap(alive -> alive ? Mono.empty() : Mono.error(SessionBindings.EXPIRED)))
                .filterWhen(session -> families.anyLiveIn(tenant.id(), session.id()))
                .flatMap(session -> bindings.of(tenant, session.id())
                        .delayUntil(kept -> bindings.touch(context.request(), tenant, session.id()))
                        .flatMap(kept -> clear(context, policy, session, kept.trust())))
                .switchIfEmpty(Mono.error(SessionBindings.INVALID));
    }

    private Mono<Cleared> clear(
            RequestContext context, SurfacePolicy policy, SessionRecord session, @Nullable Fingerprint trust) {
        Settings settings = context.tenant().settings();
        Authentication proven = session.authentication().at(clock.instant());
        if (proven.isRecentAndStrong(settings.stepUpWindow(), clock.instant())) {
            return Mono.just(
                    new Cleared(session.userId(), proven.time().plus(settings.seconds(Setting.MFA_ELEVATION))));
        }
        return devices.trusts(context.tenant(), session.userId(), trust)
                .flatMap(trusted -> trusted
                        ? Mono.just(new Cleared(session.userId(), null))
                        : stepUp.demand(context, policy, session, proven));
    }
}
